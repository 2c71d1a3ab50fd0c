/* From a draft to a problem, with every convention written out. */
#include "formats/foreign/draft.h"
#include "formats/foreign/names.h"
#include "language/names.h"
#include "model/discrete.h"

typedef struct {
    Draft *draft;
    Problem *problem;
    Names *row_names;
    GString *renamed;
    GPtrArray *constraints; /* waiting for the variables’ order */
    int n_renamed;
    int n_rows;
    int n_colours;
} Import;

/* Each run of what a name cannot hold becomes one underscore. */
static char *tame(const char *name, const char *prefix)
{
    g_autofree char *plain = g_utf8_normalize(name, -1, G_NORMALIZE_NFKC);
    g_autoptr(GString) tamed = g_string_new(NULL);
    bool has_gap = false;
    for (const char *p = plain; *p; p = g_utf8_next_char(p)) {
        const gunichar c = g_utf8_get_char(p);
        const bool is_letter = g_unichar_isalpha(c);
        if (!is_letter && !g_ascii_isdigit(*p) && (*p != '_' || tamed->len == 0)) {
            has_gap = tamed->len > 0;
            continue;
        }
        g_string_append(tamed, has_gap ? "_" : tamed->len == 0 && !is_letter ? prefix : "");
        g_string_append_unichar(tamed, c);
        has_gap = false;
    }
    return lpp_usable_name(tamed->len > 0 ? tamed->str : prefix);
}

static char *take_name(Import *import, Names *names, const char *given, const char *prefix)
{
    g_autofree char *tamed =
        names == import->row_names && lpp_is_label(given) ? g_strdup(given) : tame(given, prefix);
    char *name = names_take(names, tamed);
    g_autoptr(GString) short_form = g_string_new(given);
    lpp_drop_index_mark(short_form);
    if (g_str_has_prefix(name, prefix) && g_str_equal(name + strlen(prefix), given)) {
        draft_notice(import->draft, (Span){0, 0},
                     _("Names that start with a digit have gained a letter, as in %s1."), prefix);
    } else if (!g_str_equal(name, given) && !g_str_equal(name, short_form->str)) {
        g_autofree char *shown = g_strdelimit(g_strdup(given), "\n", ' ');
        g_string_append_c(import->renamed, '\n');
        g_string_append_printf(import->renamed, _("%s was called %s"), name, shown);
        import->n_renamed++;
    }
    return name;
}

static void add_constraint(Import *import, ConstraintKind kind, Sparse *terms, Relation relation,
                           mpq_srcptr rhs, char *name)
{
    Constraint *constraint = constraint_new(kind, terms, relation, rhs);
    constraint->name = name;
    constraint->source.has_decimals = true;
    constraint->colour = kind == CONSTRAINT_SIGN ? NONE : import->n_colours++;
    import->n_rows += kind == CONSTRAINT_ROW;
    g_ptr_array_add(import->constraints, constraint);
}

static void add_side(Import *import, const Item *row, Relation relation, const char *ending)
{
    g_autofree char *usual = g_strdup_printf("c%d", import->n_rows + 1);
    g_autofree char *given = row->name ? g_strconcat(row->name, ending, NULL) : NULL;
    while (!given && draft_find_row(import->draft, usual) != NONE) {
        g_autofree char *taken = usual;
        usual = g_strconcat(taken, "_", NULL);
    }
    add_constraint(import, CONSTRAINT_ROW, sparse_copy(row->terms), relation,
                   relation == RELATION_AT_MOST ? row->high.value : row->low.value,
                   given ? take_name(import, import->row_names, given, "r")
                         : names_take(import->row_names, usual));
}

static void add_row(Import *import, Item *row)
{
    const bool has_two_sides = row->low.is_finite && row->high.is_finite;
    sparse_tidy(row->terms, 0);
    if (item_is_fixed(row)) {
        add_side(import, row, RELATION_EQUAL, "");
        return;
    }
    if (row->low.is_finite)
        add_side(import, row, RELATION_AT_LEAST, has_two_sides ? "_min" : "");
    if (row->high.is_finite)
        add_side(import, row, RELATION_AT_MOST, has_two_sides ? "_max" : "");
    if (!row->low.is_finite && !row->high.is_finite)
        draft_notice(import->draft, (Span){0, 0}, _("The row “%s” has no limit, and is left out."),
                     row->name ? row->name : "");
}

/* Returns whether the file had set it to another number. */
static bool tighten(Edge *edge, int limit, Relation side)
{
    g_auto(mpq_t) value = RATIONAL_ZERO;
    mpq_set_si(value, limit, 1);
    const bool differs = edge->is_set && edge->is_finite && !mpq_equal(edge->value, value);
    if (!edge->is_finite || rational_compare(edge->value, value) == side)
        mpq_set(edge->value, value);
    edge->is_finite = edge->is_set = true;
    return differs;
}

static void confine_binary(Draft *draft, Item *variable)
{
    const bool had_low = tighten(&variable->low, 0, RELATION_AT_LEAST);
    const bool had_high = tighten(&variable->high, 1, RELATION_AT_MOST);
    if (had_low || had_high)
        draft_notice(draft, (Span){0, 0},
                     _("“%s” is binary and has a bound too. It is 0 or 1, within that bound."),
                     variable->name);
}

static void add_bounds(Import *import, int index)
{
    Item *given = draft_variable(import->draft, index);
    if (given->is_declared_binary)
        confine_binary(import->draft, given);
    Variable *variable = problem_variable(import->problem, index);
    variable->domain = given->is_integer ? DOMAIN_INTEGER : DOMAIN_REAL;
    variable->is_declared_free = !given->low.is_finite && !given->high.is_finite;
    if (item_is_binary(given)) {
        variable->domain = DOMAIN_BINARY;
        return;
    }
    const bool starts_at_zero = given->low.is_finite && rational_is_zero(given->low.value);
    const bool ends_at_zero = !given->low.is_finite && rational_is_zero(given->high.value);
    if (given->low.is_finite)
        add_constraint(import, starts_at_zero ? CONSTRAINT_SIGN : CONSTRAINT_BOUND,
                       sparse_new_unit(index), RELATION_AT_LEAST, given->low.value, NULL);
    if (given->high.is_finite)
        add_constraint(import, ends_at_zero ? CONSTRAINT_SIGN : CONSTRAINT_BOUND,
                       sparse_new_unit(index), RELATION_AT_MOST, given->high.value, NULL);
    if (starts_at_zero && !given->low.is_set && given->high.is_finite &&
        rational_sign(given->high.value) < 0)
        draft_notice(import->draft, (Span){0, 0},
                     _("“%s” has a negative upper bound, but its lower bound stays 0."),
                     given->name);
}

static char *make_title(Import *import)
{
    const Draft *draft = import->draft;
    const bool has_notes = draft->notices->len > 0 || import->n_renamed > 0;
    GString *title = g_string_new(draft->title && *draft->title ? draft->title
                                  : has_notes                   ? _("Imported model")
                                                                : NULL);
    for (guint k = 0; k < draft->notices->len; k++)
        g_string_append_printf(title, "\n%s",
                               ((const Diagnostic *)draft->notices->pdata[k])->message);
    g_string_append(title, import->renamed->str);
    if (import->n_renamed > 0)
        draft_notice(import->draft, (Span){0, 0},
                     ngettext("%d name was changed to suit the language. The comments of the "
                              "problem’s text say how.",
                              "%d names were changed to suit the language. The comments of the "
                              "problem’s text say how.",
                              import->n_renamed),
                     import->n_renamed);
    char *text = g_strstrip(g_string_free(title, FALSE));
    if (!*text)
        g_clear_pointer(&text, g_free);
    return text;
}

Problem *draft_to_problem(Draft *draft)
{
    if (draft->variables->len == 0) {
        draft_fail(draft, (Span){0, 0}, _("This model has no variables."));
        return NULL;
    }
    g_autoptr(Problem) problem = problem_new();
    g_autoptr(Names) variable_names = names_new(G_MAXINT);
    g_autoptr(Names) row_names = names_new(G_MAXINT);
    g_autoptr(GString) renamed = g_string_new(NULL);
    g_autoptr(GPtrArray) constraints = constraint_list_new();
    Import import = {draft, problem, row_names, renamed, constraints};
    for (int j = 0; j < (int)draft->variables->len; j++) {
        g_autofree char *name =
            take_name(&import, variable_names, draft_variable(draft, j)->name, "x");
        problem_add_variable(problem, name);
    }
    problem->sense = draft->sense;
    problem->objective_has_decimals = true;
    sparse_tidy(draft->costs, 0);
    sparse_free(problem->costs);
    problem->costs = sparse_copy(draft->costs);
    mpq_set(problem->constant, draft->constant);
    for (int i = 0; i < (int)draft->rows->len; i++)
        add_row(&import, draft_row(draft, i));
    if (import.n_rows > LIMIT_ROWS) {
        draft->is_refusal = !draft_fail(
            draft, (Span){0, 0},
            _("With each ranged row as two, there are more rows than the limit of 1,000."));
        return NULL;
    }
    for (int j = 0; j < (int)draft->variables->len; j++)
        add_bounds(&import, j);

    lpp_settle_problem(problem, constraints, constraints);
    problem->title = make_title(&import);
    return g_steal_pointer(&problem);
}
