/* Sums, absolute values, maxima and minima.
 *
 * max(f, g) ≤ h says the same as f ≤ h and g ≤ h, and |f| is max(f, −f). So a row with one such
 * term becomes several rows. Elsewhere the term is replaced by a new variable t, with t ≥ f and
 * t ≥ g. Either is right only where the term is pushed down: there the problem stays convex. A
 * minimum is the same, upside down. */
#include "language/expand/expansion.h"

void piecewise_free(Piecewise *piecewise)
{
    g_ptr_array_unref(piecewise->arguments);
    g_free(piecewise);
}

static bool add_summand(Expansion *expansion, const Node *body, void *data)
{
    Value **sum = data;
    Value *summand = evaluate(expansion, body);
    *sum = *sum ? value_add(expansion, *sum, summand) : summand;
    return *sum != NULL;
}

static Value *evaluate_sum(Expansion *expansion, const Node *quantifier, const Node *body)
{
    if (!quantifier && !expansion_uses_indices(expansion, NULL, body))
        return value_multiply(expansion, value_new(RANK_VECTOR, 0, 1, body->span),
                              evaluate(expansion, body));
    /* A member that its family lacks adds nothing. */
    const bool saw_absent = expansion->saw_absent;
    g_autoptr(Value) sum = NULL;
    const bool is_found = expansion_for_each(expansion, quantifier, body, add_summand, &sum);
    expansion->saw_absent = saw_absent;
    if (!is_found)
        return NULL;
    return sum ? value_tidy(expansion, g_steal_pointer(&sum)) : value_new_number(0, body->span);
}

/* Takes the value. */
static bool add_arguments(GPtrArray *arguments, Value *value)
{
    for (int k = 0; value && k < value_size(value); k++) {
        g_ptr_array_add(arguments, sparse_new());
        sparse_swap(arguments->pdata[arguments->len - 1], &value->at[k]);
    }
    const bool is_found = value != NULL;
    value_free(value);
    return is_found;
}

static bool add_instance(Expansion *expansion, const Node *body, void *arguments)
{
    return add_arguments(arguments, evaluate(expansion, body));
}

/* Of numbers, it is worked out at once. */
static void set_extreme(Expansion *expansion, Sparse *result, Keyword function,
                        GPtrArray *arguments, Span span)
{
    const int side = function == KEYWORD_MINIMIZE ? -1 : 1;
    g_auto(mpq_t) best = RATIONAL_ZERO;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    bool has_variables = false;
    for (guint k = 0; k < arguments->len; k++) {
        has_variables = has_variables || terms_have_variables(arguments->pdata[k]);
        sparse_get(number, arguments->pdata[k], CONSTANT_TERM);
        if (k == 0 || rational_compare(number, best) == side)
            mpq_set(best, number);
    }
    if (has_variables) {
        const Piecewise term = {function, span, g_ptr_array_ref(arguments), NONE};
        mpq_set_ui(sparse_append(result, FIRST_PIECEWISE_TERM + (int)expansion->piecewise->len), 1,
                   1);
        g_ptr_array_add(expansion->piecewise, g_memdup2(&term, sizeof term));
        return;
    }
    for (guint k = 0; k < arguments->len; k++)
        expansion_trace_curve(expansion, arguments->pdata[k]);
    if (!rational_is_zero(best))
        mpq_set(sparse_append(result, CONSTANT_TERM), best);
}

/* Entry by entry. */
static Value *evaluate_absolute(Expansion *expansion, const Node *function)
{
    Value *value = evaluate(expansion, function->first);
    for (int k = 0; value && k < value_size(value); k++) {
        g_autoptr(GPtrArray) arguments = sparse_list_new();
        for (int copy = 0; copy < 2; copy++)
            g_ptr_array_add(arguments, sparse_copy(&value->at[k]));
        sparse_negate(arguments->pdata[1]);
        sparse_truncate(&value->at[k], 0);
        set_extreme(expansion, &value->at[k], KEYWORD_ABS, arguments, function->span);
    }
    return value;
}

Value *evaluate_function(Expansion *expansion, const Node *function)
{
    const Node *quantifier = node_find(function, NODE_QUANTIFIER);
    const Node *body = quantifier == function->first ? quantifier->next : function->first;
    if (quantifier && (node_count(function) != 2 || function->keyword == KEYWORD_ABS))
        return expansion_fail(expansion, quantifier->span, _("“%s” does not belong here."));
    if (function->keyword == KEYWORD_SUM)
        return evaluate_sum(expansion, quantifier, body);
    if (function->keyword == KEYWORD_ABS)
        return evaluate_absolute(expansion, function);
    g_autoptr(GPtrArray) arguments = sparse_list_new();
    if (quantifier ? !expansion_for_each(expansion, quantifier, body, add_instance, arguments)
                   : !add_arguments(arguments, evaluate_entries(expansion, body)))
        return NULL;
    if (arguments->len == 0)
        return expansion_fail(expansion, function->span, _("“%s” is taken over an empty set."));
    /* The x of max(x) may be a family. */
    if (arguments->len == 1 && !quantifier)
        g_free(expansion_learn_length(expansion, terms_as_variable(arguments->pdata[0]), 0));
    Value *value = value_new(RANK_SCALAR, 1, 1, function->span);
    set_extreme(expansion, value->at, function->keyword, arguments, function->span);
    return value;
}

/* Rewriting */

static Piecewise *piecewise_at(const Expansion *expansion, const Entry *term)
{
    return expansion->piecewise->pdata[term->index - FIRST_PIECEWISE_TERM];
}

/* The relation in which the arguments stand to the term. */
static Relation relation_of(const Piecewise *term)
{
    return term->function == KEYWORD_MINIMIZE ? RELATION_AT_LEAST : RELATION_AT_MOST;
}

static bool check_convexity(Expansion *expansion, const Entry *entry, int side, bool is_objective)
{
    const Piecewise *term = piecewise_at(expansion, entry);
    if (side * rational_sign(entry->value) == (int)relation_of(term))
        return true;
    const bool is_minimum = term->function == KEYWORD_MINIMIZE;
    if (is_objective)
        return expansion_fail(expansion, term->span,
                              is_minimum
                                  ? _("“%s” can be maximized, but to minimize it is not a convex "
                                      "problem. Solve one problem for each of its cases.")
                                  : _("“%s” can be minimized, but to maximize it is not a convex "
                                      "problem. Solve one problem for each of its cases."));
    return expansion_fail(
        expansion, term->span,
        is_minimum ? _("“%s” can only be held up, as in min(x, y) >= 3. Otherwise the region is "
                       "not convex. Write its cases as either { x <= 3 } or { y <= 3 }.")
                   : _("“%s” can only be held down, as in |x| <= 3. Otherwise the region is not "
                       "convex. Write its cases as either { x >= 3 } or { x <= -3 }."));
}

static bool add_defining_rows(Expansion *expansion, Piecewise *term)
{
    term->variable = expansion_add_auxiliary(expansion, term->span);
    GPtrArray *constraints = expansion->constraints;
    const Source source = {.has_decimals = expansion->saw_decimal};
    bool is_added = term->variable != NONE;
    for (guint k = 0; k < term->arguments->len && is_added; k++) {
        g_autoptr(Sparse) terms = sparse_copy(term->arguments->pdata[k]);
        mpq_set_si(sparse_append(terms, term->variable), -1, 1);
        sparse_tidy(terms, 0);
        expansion->constraints = expansion->defining;
        Constraint *row = expansion_linearize(expansion, terms, relation_of(term), false)
                              ? expansion_add_constraint(expansion, CONSTRAINT_ROW, terms,
                                                         relation_of(term), &source)
                              : NULL;
        is_added = row != NULL;
    }
    expansion->constraints = constraints;
    if (is_added && term->function == KEYWORD_ABS)
        g_ptr_array_add(expansion->defining, constraint_new_sign(term->variable));
    else if (is_added)
        problem_variable(expansion->problem, term->variable)->is_declared_free = true;
    return is_added;
}

bool expansion_linearize(Expansion *expansion, Sparse *terms, int side, bool is_objective)
{
    int first = terms->length;
    while (first > 0 && terms->entries[first - 1].index >= FIRST_PIECEWISE_TERM)
        first--;
    for (int k = first; k < terms->length; k++) {
        Entry *entry = &terms->entries[k];
        Piecewise *term = piecewise_at(expansion, entry);
        if (!check_convexity(expansion, entry, side, is_objective) ||
            (term->variable == NONE && !add_defining_rows(expansion, term)))
            return false;
        entry->index = term->variable;
    }
    sparse_tidy(terms, 0);
    return true;
}

static bool has_one_piecewise_term(const Sparse *terms)
{
    return terms->length > 0 && terms->entries[terms->length - 1].index >= FIRST_PIECEWISE_TERM &&
           (terms->length == 1 || terms->entries[terms->length - 2].index < FIRST_PIECEWISE_TERM);
}

bool expansion_add_convex(Expansion *expansion, Sparse *terms, Relation relation,
                          const Source *source)
{
    if (!has_one_piecewise_term(terms))
        return expansion_linearize(expansion, terms, relation, false) &&
               expansion_add_constraint(expansion, CONSTRAINT_ROW, terms, relation, source);
    const Entry *entry = &terms->entries[terms->length - 1];
    const Piecewise *term = piecewise_at(expansion, entry);
    if (!check_convexity(expansion, entry, relation, false))
        return false;
    Source of_case = *source;
    of_case.is_expanded = true;
    for (guint k = 0; k < term->arguments->len; k++) {
        const guint first = expansion->constraints->len;
        g_autoptr(Sparse) row = sparse_copy(terms);
        sparse_truncate(row, row->length - 1);
        sparse_add_multiple(row, entry->value, term->arguments->pdata[k]);
        if (!expansion_charge(expansion, term->span, row->length) ||
            !expansion_add_convex(expansion, row, relation, &of_case))
            return false;
        for (guint i = first; i < expansion->constraints->len; i++) {
            Constraint *made = expansion->constraints->pdata[i];
            g_free(made->case_of);
            made->case_of = span_excerpt(expansion->syntax->text,
                                         (Span){source->left.start, source->right.end});
        }
    }
    return true;
}
