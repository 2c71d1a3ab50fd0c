/* Declarations: "integer", "free", "non-negative", "∈ [0, 5]". */
#include "language/expand/expansion.h"

static void declare(Variable *variable, Keyword keyword)
{
    if (keyword == KEYWORD_FREE)
        variable->is_declared_free = true;
    else if (keyword == KEYWORD_BINARY)
        variable->domain = DOMAIN_BINARY;
    else if (keyword == KEYWORD_INTEGER && variable->domain == DOMAIN_REAL)
        variable->domain = DOMAIN_INTEGER;
}

/* Adds variable (relation) limit for each. Takes the limit. */
static bool add_limits(Expansion *expansion, const GArray *subject, Relation relation, Value *given,
                       Source source)
{
    g_autoptr(Value) limit = given;
    if (!limit)
        return false;
    if (value_size(limit) != 1 || value_has_variables(limit))
        return expansion_fail(expansion, limit->span, _("“%s” is not one number."));
    const bool is_sign = value_is_zero(limit) && !expansion->saw_data;
    source.is_expanded = !is_sign;
    source.is_shared = true;
    source.has_decimals = expansion->saw_decimal;
    source.relation = is_sign ? (Span){0, 0} : limit->span;
    value_negate(limit);
    for (guint k = 0; k < subject->len; k++) {
        g_autoptr(Sparse) terms = sparse_copy(limit->at);
        mpq_set_ui(sparse_append(terms, g_array_index(subject, int, k)), 1, 1);
        if (!expansion_add_constraint(expansion, is_sign ? CONSTRAINT_SIGN : CONSTRAINT_ROW, terms,
                                      relation, &source))
            return false;
    }
    return true;
}

static bool expand_interval(Expansion *expansion, const Node *interval, const GArray *subject,
                            const Source *source)
{
    Relation relation = RELATION_AT_LEAST;
    for (const Node *end = interval->first; end; end = end->next, relation = RELATION_AT_MOST) {
        if (end->kind == NODE_INFINITY && end->is_negated != (relation == RELATION_AT_LEAST))
            return expansion_fail(expansion, end->span,
                                  _("No number can meet this infinite limit."));
        if (end->kind != NODE_INFINITY &&
            !add_limits(expansion, subject, relation, evaluate(expansion, end), *source))
            return false;
    }
    return true;
}

/* {0, 1} is binary, and {2, 3, 4} is the integers between its ends. */
static bool expand_set(Expansion *expansion, const Node *set, const GArray *subject,
                       const Source *source)
{
    const bool is_endless = node_last(set)->kind == NODE_DOTS;
    g_autoptr(GArray) members =
        is_endless ? g_array_new(FALSE, FALSE, sizeof(Index)) : evaluate_set(expansion, set);
    for (const Node *member = set->first; is_endless && member->next; member = member->next) {
        g_array_set_size(members, members->len + 1);
        if (!evaluate_index(expansion, member, &g_array_index(members, Index, members->len - 1)))
            return false;
    }
    if (!members)
        return false;
    long least = LONG_MAX;
    long greatest = LONG_MIN;
    bool has_words = false;
    for (guint k = 0; k < members->len; k++) {
        const Index member = g_array_index(members, Index, k);
        has_words = has_words || member.word;
        least = MIN(least, member.number);
        greatest = MAX(greatest, member.number);
    }
    if (has_words || members->len == 0 || greatest - least + 1 != (long)members->len)
        return expansion_fail(
            expansion, set->span,
            _("“%s” is not a run of whole numbers, like {0, 1} or {1, …, 5}. Write "
              "other choices as either { x = 0 } or { x = 5 }."));
    const bool is_binary = least == 0 && greatest == 1 && !is_endless;
    for (guint k = 0; k < subject->len; k++)
        declare(problem_variable(expansion->problem, g_array_index(subject, int, k)),
                is_binary ? KEYWORD_BINARY : KEYWORD_INTEGER);
    return is_binary ||
           (add_limits(expansion, subject, RELATION_AT_LEAST, value_new_number(least, set->span),
                       *source) &&
            (is_endless || add_limits(expansion, subject, RELATION_AT_MOST,
                                      value_new_number(greatest, set->span), *source)));
}

bool expand_declaration(Expansion *expansion, const Node *declaration, const GArray *subject,
                        const Source *source)
{
    const Keyword keyword = declaration->keyword;
    if (expansion->constraints != expansion->waiting && keyword != KEYWORD_NONNEGATIVE &&
        keyword != KEYWORD_NONPOSITIVE &&
        !(keyword == KEYWORD_IN && declaration->first->kind == NODE_INTERVAL))
        findings_notice(&expansion->findings, NOTICE_DECLARATION, declaration->span,
                        _("“%s” holds in the whole problem, and not only in this branch."));
    if (keyword == KEYWORD_IN)
        return (declaration->first->kind == NODE_INTERVAL ? expand_interval : expand_set)(
            expansion, declaration->first, subject, source);
    if (keyword == KEYWORD_NONNEGATIVE || keyword == KEYWORD_NONPOSITIVE) {
        expansion->saw_data = false;
        return add_limits(expansion, subject,
                          keyword == KEYWORD_NONNEGATIVE ? RELATION_AT_LEAST : RELATION_AT_MOST,
                          value_new_number(0, declaration->span), *source);
    }
    for (guint k = 0; k < subject->len; k++)
        declare(problem_variable(expansion->problem, g_array_index(subject, int, k)), keyword);
    return true;
}
