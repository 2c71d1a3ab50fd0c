#include "lenses/simplex/form-words.h"

#include "base/translation.h"

enum {
    MOST_LINES = 30
};

typedef struct {
    Typeset *set;
    const char *text;
    int count;
} Lines;

static bool has_room(Lines *lines)
{
    if (++lines->count == MOST_LINES + 1)
        lines->text = typeset_join(lines->set, lines->text, "\n", "…");
    return lines->count <= MOST_LINES;
}

static void add_line(Lines *lines, const char *line)
{
    lines->text = typeset_join(lines->set, lines->text, "\n", line);
}

static void add_passage(GArray *passages, const char *reason, const Lines *lines)
{
    const Passage passage = {reason, lines->text};
    if (lines->text)
        g_array_append_val(passages, passage);
}

/* "x = 2 + x′", or "x = x⁺ − x⁻". */
static const char *substitution(Typeset *set, const EqualityForm *form, int variable)
{
    g_auto(mpq_t) sign = RATIONAL_ZERO;
    GString *sum = g_string_new(NULL);
    typeset_append_term(set, sum, form->origin->at[variable], NULL);
    for (int j = form->column_of[variable];
         j < form->n_structural && form->columns[j].variable == variable; j++) {
        mpq_set_si(sign, form->columns[j].sign, 1);
        typeset_append_term(set, sum, sign, typeset_column(set, form, j));
    }
    return typeset_join(set, typeset_variable(set, variable), " = ", typeset_take_sum(set, sum));
}

static const char *with_slack(Typeset *set, const EqualityForm *form, int equation)
{
    const Constraint *row = problem_constraint(form->problem, form->equations[equation].constraint);
    return typeset_printf(set, "%s %s %s = %s", typeset_sum(set, row->terms, NULL),
                          row->relation == RELATION_AT_LEAST ? "−" : "+",
                          typeset_column(set, form, form->equations[equation].slack),
                          typeset_number(set, row->rhs));
}

static void add_slacks(Typeset *set, GArray *passages, const EqualityForm *form, bool are_surpluses)
{
    Lines lines = {set, NULL, 0};
    for (int i = 0; i < form->n_equations; i++) {
        const Constraint *row = problem_constraint(form->problem, form->equations[i].constraint);
        if (form->equations[i].slack != NONE &&
            (row->relation == RELATION_AT_LEAST) == are_surpluses && has_room(&lines))
            add_line(&lines, with_slack(set, form, i));
    }
    add_passage(passages,
                are_surpluses ? _("A surplus variable takes up what a ≥ row has over:")
                              : _("A slack variable takes up what a ≤ row has to spare:"),
                &lines);
}

typedef enum {
    CHANGE_NEGATED,
    CHANGE_SHIFTED,
    CHANGE_SPLIT,
    CHANGE_NONE,
} Change;

static Change change_of(const EqualityForm *form, int variable)
{
    const int column = form->column_of[variable];
    if (equality_form_is_free(form, column))
        return CHANGE_SPLIT;
    if (equality_form_keeps_variable(form, column))
        return CHANGE_NONE;
    return rational_is_zero(form->origin->at[variable]) ? CHANGE_NEGATED : CHANGE_SHIFTED;
}

static void add_rewritings(Typeset *set, GArray *passages, const Problem *problem)
{
    Lines cases = {set, NULL, 0};
    for (int i = 0; i < problem_n_constraints(problem); i++) {
        const Constraint *row = problem_constraint(problem, i);
        if (row->case_of && has_room(&cases))
            add_line(&cases,
                     typeset_join(set, row->case_of, "  ⇒  ", typeset_constraint(set, row)));
    }
    add_passage(passages,
                _("A row with an absolute value, a maximum or a minimum holds when each of its "
                  "cases does:"),
                &cases);

    Lines replaced = {set, NULL, 0};
    for (int j = problem_n_own_variables(problem); j < problem_n_variables(problem); j++) {
        const Variable *variable = problem_variable(problem, j);
        g_autofree char *prefix = g_strconcat(variable->name, "_", NULL);
        if (has_room(&replaced))
            add_line(&replaced,
                     typeset_join(set, variable->stands_for, "  →  ", typeset_variable(set, j)));
        for (int i = 0; i < problem_n_constraints(problem) && replaced.count <= MOST_LINES; i++) {
            const Constraint *row = problem_constraint(problem, i);
            if (row->name && row->source.statement.end == 0 &&
                g_str_has_prefix(row->name, prefix) && has_room(&replaced))
                add_line(&replaced, typeset_join(set, "    ", "", typeset_constraint(set, row)));
        }
    }
    add_passage(passages,
                _("A new variable replaces each absolute value, maximum or minimum, with a row for "
                  "each of its cases:"),
                &replaced);
}

GArray *words_derivation(Typeset *set, const EqualityForm *form)
{
    static const char *const reasons[] = {
        [CHANGE_NEGATED] = N_("A non-positive variable is the negative of a non-negative one:"),
        [CHANGE_SHIFTED] = N_("A variable with a bound is measured from that bound:"),
        [CHANGE_SPLIT] = N_("A free variable is the difference of two non-negative ones:"),
    };
    const Problem *problem = form->problem;
    GArray *passages = g_array_new(FALSE, FALSE, sizeof(Passage));
    add_rewritings(set, passages, problem);
    if (problem->sense == SENSE_MINIMIZE) {
        g_autoptr(Sparse) costs = sparse_copy(problem->costs);
        g_auto(mpq_t) constant = RATIONAL_ZERO;
        sparse_negate(costs);
        mpq_neg(constant, problem->constant);
        const Lines flipped = {set,
                               typeset_printf(set, "max −%s = %s", typeset_objective_name(set),
                                              typeset_sum(set, costs, constant)),
                               1};
        add_passage(passages, _("To minimize is to maximize the negative:"), &flipped);
    }
    add_slacks(set, passages, form, false);
    add_slacks(set, passages, form, true);
    for (Change change = 0; change < CHANGE_NONE; change++) {
        Lines lines = {set, NULL, 0};
        for (int j = 0; j < problem_n_variables(problem); j++)
            if (change_of(form, j) == change && has_room(&lines))
                add_line(&lines, substitution(set, form, j));
        add_passage(passages, _(reasons[change]), &lines);
    }
    return passages;
}

const char *words_mapping(Typeset *set, const EqualityForm *form, const Vector *values)
{
    const Problem *problem = form->problem;
    g_autoptr(Vector) point = values ? equality_form_point(form, values) : NULL;
    Lines lines = {set, "", 0};
    for (int j = 0; j < problem_n_variables(problem); j++)
        if (change_of(form, j) != CHANGE_NONE && has_room(&lines))
            add_line(&lines, point ? typeset_equals(set, substitution(set, form, j), point->at[j])
                                   : substitution(set, form, j));
    if (problem->sense == SENSE_MINIMIZE) {
        const char *name = typeset_objective_name(set);
        const char *flip = typeset_printf(set, "min %s = −max(−%s)", name, name);
        g_auto(mpq_t) value = RATIONAL_ZERO;
        if (point)
            problem_objective_at(value, problem, point);
        add_line(&lines, point ? typeset_equals(set, flip, value) : flip);
    }
    return lines.text;
}

const char *words_auxiliary(Typeset *set, const EqualityForm *form, bool is_big_m)
{
    const char *negated = "";
    for (int i = 0; i < form->n_equations; i++)
        if (form->equations[i].sign < 0)
            negated =
                _("Rows are negated where that makes the right-hand side or the slack positive.");
    const char *purpose =
        is_big_m ? _("A row whose slack cannot start in the basis gets an artificial variable, at "
                     "a cost M that outweighs everything else.")
                 : typeset_printf(set,
                                  _("A row whose slack cannot start in the basis gets an "
                                    "artificial variable. Phase I maximizes %s, minus their sum, "
                                    "which reaches 0 exactly when the problem is feasible."),
                                  typeset_auxiliary_name(set));
    return typeset_join(set, negated, " ", purpose);
}

static const char *unused_name(Typeset *set, GHashTable *taken, const char *name)
{
    while (!g_hash_table_add(taken, (char *)typeset_take(set, g_utf8_casefold(name, -1))))
        name = typeset_join(set, name, "", "'");
    return name;
}

/* The user's own variables keep their names, and the new ones keep out of their way. */
static void add_columns(Typeset *set, Problem *problem, const EqualityForm *form)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (int j = 0; j < problem_n_variables(form->problem); j++)
        unused_name(set, taken, problem_variable(form->problem, j)->name);
    for (int j = 0; j < form->n_real; j++) {
        const bool is_kept = j < form->n_structural && equality_form_keeps_variable(form, j);
        problem_add_variable(
            problem, is_kept ? problem_variable(form->problem, form->columns[j].variable)->name
                             : unused_name(set, taken, typeset_column_as_typed(set, form, j)));
    }
}

static void add_equations(Typeset *set, Problem *problem, const EqualityForm *form)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < problem_n_constraints(form->problem); i++)
        if (problem_constraint(form->problem, i)->name)
            unused_name(set, taken, problem_constraint(form->problem, i)->name);
    for (int i = 0; i < form->n_equations; i++) {
        const Constraint *original =
            problem_constraint(form->problem, form->equations[i].constraint);
        Constraint *row =
            constraint_new(CONSTRAINT_ROW, sparse_new(), RELATION_EQUAL, form->rhs->at[i]);
        rational_set_signed(row->rhs, form->equations[i].sign, row->rhs);
        row->name = g_strdup(original->name
                                 ? original->name
                                 : unused_name(set, taken, typeset_printf(set, "bound%d", i + 1)));
        row->source.has_decimals = original->source.has_decimals;
        problem_add_constraint(problem, row);
    }
    for (int j = 0; j < form->n_real; j++) {
        const Sparse *column = form->columns[j].entries;
        for (const Entry *entry = column->entries; entry < column->entries + column->length;
             entry++)
            rational_set_signed(sparse_append(problem_constraint(problem, entry->index)->terms, j),
                                form->equations[entry->index].sign, entry->value);
        problem_add_constraint(problem, constraint_new_sign(j));
    }
}

Problem *equality_form_as_problem(Typeset *set, const EqualityForm *form)
{
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    Problem *problem = problem_new();
    problem->title = g_strdup(
        typeset_join(set, _("Standard equality form"), "\n", words_mapping(set, form, NULL)));
    problem->sense = SENSE_MAXIMIZE;
    problem->objective_has_decimals = form->problem->objective_has_decimals;
    mpq_set(problem->constant, form->constant);
    for (int j = 0; j < form->n_real; j++)
        if (!rational_is_zero(form->costs->at[j]))
            mpq_set(sparse_append(problem->costs, j), form->costs->at[j]);
    add_columns(set, problem, form);
    add_equations(set, problem, form);
    return problem;
}
