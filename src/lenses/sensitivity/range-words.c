#include "lenses/sensitivity/range-words.h"

enum {
    MOST_TERMS = 8,
    MOST_LINES = 5,
};

const char *words_limit(Typeset *set, const Range *range, End end, mpq_srcptr base)
{
    if (!limit_is_finite(&range->ends[end]))
        return end == END_LOW ? "−∞" : "∞";
    g_auto(mpq_t) value = RATIONAL_ZERO;
    if (base)
        mpq_set(value, base);
    mpq_add(value, value, range->ends[end].theta);
    return typeset_number(set, value);
}

const char *words_range(Typeset *set, const Range *range)
{
    const Limit *low = &range->ends[END_LOW];
    const Limit *high = &range->ends[END_HIGH];
    const char *from = words_limit(set, range, END_LOW, NULL);
    const char *to = words_limit(set, range, END_HIGH, NULL);
    if (!limit_is_finite(low) && !limit_is_finite(high))
        return "−∞ < θ < ∞";
    if (!limit_is_finite(high))
        return typeset_printf(set, "θ %s %s", low->is_open ? ">" : "≥", from);
    if (range_is_point(range))
        return typeset_equals(set, "θ", low->theta);
    const char *upper = typeset_printf(set, "θ %s %s", high->is_open ? "<" : "≤", to);
    return limit_is_finite(low) ? typeset_join(set, from, low->is_open ? " < " : " ≤ ", upper)
                                : upper;
}

const char *words_formula(Typeset *set, const Fraction *objective)
{
    return typeset_printf(set, "%s(θ) = %s", typeset_objective_name(set),
                          typeset_fraction(set, objective));
}

/* The terms, each with its multiple of θ. A long sum keeps only those that have one. */
static const char *sum_with_theta(Typeset *set, const Sparse *terms, const Sparse *direction,
                                  mpq_srcptr constant)
{
    const int n_variables = problem_n_variables(set->problem);
    const bool is_long = terms->length > MOST_TERMS || direction->length > MOST_TERMS;
    g_autoptr(Vector) values = sparse_to_vector(terms, n_variables);
    g_autoptr(Vector) rates = sparse_to_vector(direction, n_variables);
    GString *sum = g_string_new(NULL);
    for (int j = 0, count = 0; j < n_variables && count < MOST_TERMS; j++) {
        const bool has_theta = !rational_is_zero(rates->at[j]);
        const bool is_bare = rational_is_zero(values->at[j]);
        const char *name = typeset_variable(set, j);
        if (has_theta && is_bare)
            typeset_append_term(set, sum, rates->at[j], typeset_join(set, "θ", "\u00A0", name));
        else if (has_theta)
            g_string_append_printf(sum, "%s(%s)%s", sum->len > 0 ? " + " : "",
                                   typeset_linear(set, values->at[j], rates->at[j], "θ"), name);
        else if (!is_long)
            typeset_append_term(set, sum, values->at[j], name);
        count += is_long && has_theta;
    }
    if (is_long)
        g_string_append(sum, sum->len > 0 ? " + …" : "…");
    else if (constant)
        typeset_append_term(set, sum, constant, NULL);
    return typeset_take_sum(set, sum);
}

static const char *row_with_theta(Typeset *set, const Change *change, int index)
{
    const Constraint *row = problem_constraint(set->problem, index);
    g_auto(mpq_t) rate = RATIONAL_ZERO;
    g_autoptr(Sparse) direction = sparse_new();
    sparse_get(rate, change->rows, index);
    sparse_add_multiple(direction, rate, change->variables);
    mpq_mul(rate, rate, change->constant);
    mpq_neg(rate, rate);
    set->keeps_decimals = row->source.has_decimals;
    const char *line = typeset_printf(
        set, "%s: %s %s %s", row->name, sum_with_theta(set, row->terms, direction, NULL),
        typeset_relation(row->relation), typeset_linear(set, row->rhs, rate, "θ"));
    set->keeps_decimals = false;
    return line;
}

const char *words_change(Typeset *set, const Change *change)
{
    const Problem *problem = set->problem;
    g_auto(mpq_t) one = RATIONAL_ZERO;
    mpq_set_ui(one, 1, 1);
    const char *lines = change->name ? typeset_join(set, change->name, " = ",
                                                    typeset_linear(set, change->value, one, "θ"))
                                     : "";
    if (change_is_of_costs(change)) {
        set->keeps_decimals = problem->objective_has_decimals;
        GString *sum =
            g_string_new(sum_with_theta(set, problem->costs, change->variables, problem->constant));
        typeset_append_term(set, sum, change->constant, "θ");
        set->keeps_decimals = false;
        return typeset_join(
            set, lines, "\n",
            typeset_join(set, typeset_objective_name(set), " = ", typeset_take_sum(set, sum)));
    }
    for (int k = 0; k < MIN(change->rows->length, MOST_LINES); k++)
        lines = typeset_join(set, lines, "\n",
                             row_with_theta(set, change, change->rows->entries[k].index));
    return change->rows->length > MOST_LINES ? typeset_join(set, lines, "\n", "…") : lines;
}

/* A column's name where θ may take it below 0: a free variable is itself, not one of its halves. */
static const char *words_basic_column(Typeset *set, const EqualityForm *form, int column)
{
    return equality_form_is_free(form, column)
               ? typeset_variable(set, form->columns[column].variable)
               : typeset_column(set, form, column);
}

const char *words_basis(Typeset *set, const EqualityForm *form, const GArray *columns)
{
    const char *names = columns->len > 0 ? "" : "∅";
    for (guint k = 0; k < MIN(columns->len, MOST_TERMS); k++)
        names = typeset_join(set, names, ", ",
                             words_basic_column(set, form, g_array_index(columns, int, k)));
    return columns->len > MOST_TERMS ? typeset_join(set, names, ", ", "…") : names;
}
