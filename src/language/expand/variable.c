/* The problem's variables, and the names that stand for several of them. */
#include "language/expand/expansion.h"
#include "language/names.h"

#include <string.h>

Usage *expansion_usage(const Expansion *expansion, int variable)
{
    g_assert(variable >= 0 && variable < (int)expansion->usages->len);
    return &g_array_index(expansion->usages, Usage, variable);
}

bool expansion_has_cost(const Expansion *expansion, int variable)
{
    g_auto(mpq_t) cost = RATIONAL_ZERO;
    sparse_get(cost, expansion->problem->costs, variable);
    return !rational_is_zero(cost);
}

int expansion_find_variable(const Expansion *expansion, const char *name)
{
    g_autofree char *key = strchr(name, '_') ? lpp_name_key(name) : NULL;
    return GPOINTER_TO_INT(g_hash_table_lookup(expansion->variables, key ? key : name)) - 1;
}

static int add_variable(Expansion *expansion, const char *name, Span span)
{
    const int index = problem_n_variables(expansion->problem);
    if (index == LIMIT_VARIABLES) {
        expansion_fail_limit(expansion, span,
                             _("This is one variable more than the limit of 20,000 variables."));
        return NONE;
    }
    problem_add_variable(expansion->problem, name)->first_use = span;
    g_array_set_size(expansion->usages, (guint)index + 1);
    return index;
}

int expansion_add_auxiliary(Expansion *expansion, Span span)
{
    const int index = add_variable(expansion, "t", span);
    if (index != NONE)
        problem_variable(expansion->problem, index)->stands_for =
            span_excerpt(expansion->syntax->text, span);
    return index;
}

/* x_1 goes by x1, but plant_1 keeps the spelling that it first had. */
static int add_named_variable(Expansion *expansion, const char *name, Span span)
{
    g_autofree char *key = lpp_name_key(name);
    g_autofree char *folded = g_utf8_casefold(key, -1);
    g_autofree char *base = g_strndup(key, strcspn(key, "^"));
    const Symbol *symbol = syntax_find(expansion->syntax, key);
    const char *spelling = name_letter_length(base) > 0 ? key : symbol ? symbol->name : name;
    const int rival = GPOINTER_TO_INT(g_hash_table_lookup(expansion->folded, folded)) - 1;
    if (rival != NONE) {
        findings_fail(
            &expansion->findings, span,
            _("“%s” and “%s” differ only in letter case. Spell them alike if they are one "
              "variable, or rename one of them."),
            spelling, problem_variable(expansion->problem, rival)->name);
        return NONE;
    }
    const int index = add_variable(expansion, spelling, span);
    if (index != NONE) {
        g_hash_table_insert(expansion->folded, g_steal_pointer(&folded),
                            GINT_TO_POINTER(index + 1));
        g_hash_table_insert(expansion->variables, g_steal_pointer(&key),
                            GINT_TO_POINTER(index + 1));
    }
    return index;
}

int expansion_use_variable(Expansion *expansion, const char *name, Span span)
{
    if (expansion->n_definitions_open > 0 && !expansion->allows_variables) {
        findings_fail(&expansion->findings, span,
                      _("“%s” has no value. Only numbers can stand here, and names that “let” or "
                        "“for” gives them."),
                      name);
        return NONE;
    }
    int index = expansion_find_variable(expansion, name);
    if (index == NONE)
        index = add_named_variable(expansion, name, span);
    if (index != NONE) {
        expansion_usage(expansion, index)->count++;
        g_array_append_val(expansion->mentions, index);
    }
    return index;
}

static bool set_to_variable(Expansion *expansion, Sparse *terms, const char *name, Span span)
{
    const int index = expansion_use_variable(expansion, name, span);
    if (index != NONE)
        mpq_set_ui(sparse_append(terms, index), 1, 1);
    return index != NONE;
}

Value *evaluate_member_variable(Expansion *expansion, const char *name, Span span)
{
    g_autoptr(Value) value = value_new(RANK_SCALAR, 1, 1, span);
    if (!set_to_variable(expansion, value->at, name, span))
        return NULL;
    expansion_usage(expansion, value->at->entries[0].index)->is_member = true;
    return g_steal_pointer(&value);
}

/* Of the last pass's variables. */
static Value *evaluate_known(Expansion *expansion, const GPtrArray *variables, Span span)
{
    if (!expansion_charge(expansion, span, variables->len))
        return NULL;
    g_autoptr(Value) vector = value_new(RANK_VECTOR, (int)variables->len, 1, span);
    for (guint k = 0; k < variables->len; k++) {
        const Variable *variable = variables->pdata[k];
        if (!set_to_variable(expansion, &vector->at[k], variable->name, variable->first_use))
            return NULL;
        expansion_usage(expansion, vector->at[k].entries[0].index)->n_with_family++;
    }
    expansion->has_asked = true;
    expansion->saw_vector = true;
    return g_steal_pointer(&vector);
}

Value *evaluate_all_variables(Expansion *expansion, Span span)
{
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    for (guint k = 0; k < expansion->known->variables->len; k++)
        if (!((const Variable *)expansion->known->variables->pdata[k])->is_declared_free)
            g_ptr_array_add(variables, expansion->known->variables->pdata[k]);
    return evaluate_known(expansion, variables, span);
}

static Value *evaluate_vector(Expansion *expansion, const char *stem, int length, Span span)
{
    if (!expansion_charge(expansion, span, length))
        return NULL;
    g_autoptr(Value) vector = value_new(RANK_VECTOR, length, 1, span);
    for (int k = 0; k < length; k++) {
        g_autofree char *name = member_name(stem, &(Index){k + 1}, 1);
        if (!set_to_variable(expansion, &vector->at[k], name, span))
            return NULL;
        expansion_usage(expansion, vector->at[k].entries[0].index)->is_member = true;
    }
    expansion->saw_vector = true;
    return g_steal_pointer(&vector);
}

/* The y of y' and of yT. */
static char *vector_stem(const char *name)
{
    const char *second = g_utf8_next_char(name);
    const size_t length = strlen(name);
    return g_strndup(name, length - (name[length - 1] == '\'' || g_str_equal(second, "T")));
}

Value *evaluate_variable(Expansion *expansion, const char *name, Span span)
{
    if (g_hash_table_size(expansion->known->lengths) > 0) {
        g_autofree char *stem = vector_stem(name);
        const int length = knowledge_length(expansion->known, stem);
        const Family *family = knowledge_length(expansion->known, name) == 0
                                   ? expansion_find_family(expansion, name)
                                   : NULL;
        if (length > 0)
            return evaluate_vector(expansion, stem, length, span);
        if (family)
            return evaluate_known(expansion, family->members, span);
    }
    g_autoptr(Value) value = value_new(RANK_SCALAR, 1, 1, span);
    if (!set_to_variable(expansion, value->at, name, span))
        return NULL;
    expansion_usage(expansion, value->at->entries[0].index)->is_bare =
        !strpbrk(name, G_CSET_DIGITS);
    return g_steal_pointer(&value);
}

char *expansion_learn_length(Expansion *expansion, int variable, int length)
{
    if (variable <= CONSTANT_TERM || variable >= FIRST_PIECEWISE_TERM)
        return NULL;
    const Usage *usage = expansion_usage(expansion, variable);
    const char *name = problem_variable(expansion->problem, variable)->name;
    const bool is_scalar =
        usage->is_in_objective && knowledge_length(expansion->known, name) == NONE;
    if (!usage->is_bare || is_scalar || (length > 0 && strchr(name, '_')))
        return NULL;
    char *stem = vector_stem(name);
    if (knowledge_length(expansion->known, stem) < length) {
        g_hash_table_insert(expansion->known->lengths, g_strdup(stem), GINT_TO_POINTER(length));
        expansion->has_learned = true;
    }
    return stem;
}

bool expansion_lacks_member(Expansion *expansion, const char *stem, const char *name)
{
    bool is_inferred = false;
    for (guint k = 0; k < expansion->scope->len; k++)
        is_inferred = is_inferred || g_array_index(expansion->scope, Binding, k).is_inferred;
    if (!is_inferred || !g_hash_table_contains(expansion->known->families, stem))
        return false;
    g_autofree char *key = lpp_name_key(name);
    const bool is_absent = !g_hash_table_contains(expansion->known->keys, key);
    expansion->saw_absent |= is_absent;
    return is_absent;
}
