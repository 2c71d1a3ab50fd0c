#include "lenses/simplex/start-words.h"

#include "lenses/simplex/notation.h"

/* x₁, x_1 and x1 come out alike, and so do x⁻, x^- and x-. */
static const char *fold(Typeset *set, const char *name)
{
    g_autofree char *plain = g_utf8_normalize(name, -1, G_NORMALIZE_NFKC);
    GString *folded = g_string_new(plain);
    g_string_replace(folded, "_", "", 0);
    g_string_replace(folded, "^", "", 0);
    g_string_replace(folded, "−", "-", 0);
    g_string_replace(folded, "′", "'", 0);
    return typeset_take(set, g_strstrip(g_string_free(folded, FALSE)));
}

/* The names of a column, in falling order of precedence. Some are NULL. */
static const char *alias(Typeset *set, const EqualityForm *form, int column, int which)
{
    const Column *named = &form->columns[column];
    if (which == 0)
        return named->kind == COLUMN_VARIABLE
                   ? problem_variable(form->problem, named->variable)->name
                   : problem_constraint(form->problem, named->constraint)->name;
    const bool continues = set->options.slacks_continue;
    set->options.slacks_continue = continues == (which < 3);
    const char *name =
        which % 2 ? typeset_column(set, form, column) : typeset_column_as_typed(set, form, column);
    set->options.slacks_continue = continues;
    return name;
}

/* A row may bear a variable's name. Named twice, it means first the one and then the other. A
 * number that names nothing counts the columns from 1. */
static int find_column(Typeset *set, const EqualityForm *form, const char *name,
                       const GArray *listed)
{
    const int n_aliases = 5;
    int found = NONE;
    for (int which = 0; which < n_aliases && found == NONE; which++) {
        for (int j = 0; j < form->n_real && (found == NONE || indices_contain(listed, found));
             j++) {
            const char *known = alias(set, form, j, which);
            if (known && (found == NONE || form->columns[j].twin != found) &&
                g_str_equal(fold(set, known), name))
                found = j;
        }
    }
    guint64 number = 0;
    if (found == NONE &&
        g_ascii_string_to_unsigned(name, 10, 1, (guint64)form->n_real, &number, NULL))
        return (int)number - 1;
    return found;
}

GArray *read_column_names(Typeset *set, const EqualityForm *form, const char *names,
                          const char **complaint)
{
    g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(int));
    g_autofree char *typed = g_utf8_make_valid(names, -1);
    g_autoptr(GRegex) script = g_regex_new("([_^])\\{([^{},]*)\\}", 0, 0, NULL);
    g_autofree char *valid = g_regex_replace(script, typed, -1, 0, "\\1\\2", 0, NULL);
    g_auto(GStrv) words = g_strsplit_set(valid, strpbrk(valid, ",;") ? ",;{}" : " {}", 0);
    for (char **word = words; *word; word++) {
        if (!*g_strstrip(*word))
            continue;
        const int column = find_column(set, form, fold(set, *word), columns);
        if (column == NONE || indices_contain(columns, column)) {
            *complaint = typeset_printf(
                set,
                column != NONE ? _("“%s” is named twice.")
                : g_ascii_isdigit(**word)
                    ? _("There is no column %s. They count from 1 to %d, with the slacks last.")
                    : _("“%s” is not a variable, a slack, or a row that has a slack."),
                *word, form->n_real);
            return NULL;
        }
        g_array_append_val(columns, column);
    }
    return g_steal_pointer(&columns);
}

static const char *dependence_words(Typeset *set, const EqualityForm *form, const Start *start)
{
    GString *sum = g_string_new(NULL);
    for (int k = 0; k < start->combination->length; k++) {
        const Entry *term = &start->combination->entries[k];
        typeset_append_term(set, sum, term->value,
                            typeset_printf(set, "A(%s)", typeset_column(set, form, term->index)));
    }
    return typeset_printf(set, "A(%s) = %s", typeset_column(set, form, start->culprit),
                          typeset_take_sum(set, sum));
}

const char *words_start(Typeset *set, const EqualityForm *form, const GArray *columns,
                        const Start *start)
{
    const char *names = typeset_columns(set, form, columns);
    switch (start->kind) {
    case START_WRONG_SIZE:
        return typeset_printf(
            set,
            ngettext(
                "{%s} is not a basis: that takes %d column, one for each independent equation.",
                "{%s} is not a basis: that takes %d columns, one for each independent equation.",
                start->rank),
            names, start->rank);
    case START_DEPENDENT:
        return typeset_printf(set, _("{%s} is not a basis, since its columns are dependent: %s."),
                              names, dependence_words(set, form, start));
    case START_INCONSISTENT:
        return _("The equations contradict each other, so no basis has a solution.");
    case START_INFEASIBLE:
        return typeset_printf(
            set,
            _("The basis {%s} is not feasible, since it makes %s. Only the dual method can start "
              "there."),
            names,
            typeset_equals(set, typeset_column(set, form, start->culprit),
                           start->basis->values->at[start->basis->row_of[start->culprit]]));
    default:
        return typeset_printf(set, _("Starting from the basis {%s}."), names);
    }
}

static const char *nature_of(Typeset *set, const ListedBasis *listed)
{
    const Start *start = listed->start;
    if (!start->basis)
        return _("dependent");
    if (start->kind != START_FEASIBLE)
        return C_("a basis", "infeasible");
    return typeset_join(set,
                        listed->is_optimal ? C_("a basis", "optimal") : C_("a basis", "feasible"),
                        ", ", basis_is_degenerate(start->basis) ? C_("a basis", "degenerate") : "");
}

static void add_basis(Typeset *set, Table *table, const EqualityForm *form,
                      const ListedBasis *listed)
{
    const Start *start = listed->start;
    const unsigned style = listed->is_optimal              ? CELL_STRONG
                           : start->kind == START_FEASIBLE ? 0
                                                           : CELL_FAINT;
    table_put(table, 0, typeset_columns(set, form, listed->columns), CELL_LEFT | style);
    table_put(table, 1, nature_of(set, listed), CELL_LEFT | style);
    if (!start->basis)
        return;
    g_autoptr(Vector) values = basis_solution(start->basis);
    g_autoptr(Vector) point = basis_point(start->basis);
    g_auto(mpq_t) objective = RATIONAL_ZERO;
    problem_objective_at(objective, form->problem, point);
    table_put(table, 2, typeset_number(set, objective), style);
    for (int j = 0; j < form->n_real; j++)
        table_put(table, 3 + j, typeset_number(set, values->at[j]),
                  start->basis->row_of[j] == NONE ? CELL_FAINT : style);
}

Table *table_of_bases(Typeset *set, const EqualityForm *form, const GPtrArray *bases)
{
    Table *table = table_new(3 + form->n_real);
    table_add_headings(table, _("Basis"), "", typeset_objective_name(set), NULL);
    for (int j = 0; j < form->n_real; j++)
        put_column_name(set, table, 3 + j, form, j);
    for (guint k = 0; k < bases->len; k++) {
        table_add_row(table, (int)k);
        add_basis(set, table, form, bases->pdata[k]);
    }
    table_style_row(table, 1, CELL_RULE_ABOVE);
    table_style_column(table, 3, CELL_RULE_LEFT);
    return table;
}

const char *words_bases(Typeset *set, const GPtrArray *bases)
{
    if (!bases)
        return _("There are too many bases to list: the limit is 1,000 choices of columns, and 50 "
                 "equations.");
    int n_bases = 0;
    int n_feasible = 0;
    for (guint k = 0; k < bases->len; k++) {
        const Start *start = ((const ListedBasis *)bases->pdata[k])->start;
        n_bases += start->basis != NULL;
        n_feasible += start->kind == START_FEASIBLE;
    }
    return typeset_printf(set, _("Choices of columns: %u. Bases among them: %d. Feasible: %d."),
                          bases->len, n_bases, n_feasible);
}
