/* What a name stands for: an index, a named number, an entry like c_j, a product like Ax, or a
 * variable. */
#include "language/expand/expansion.h"

#include <string.h>

enum {
    LONGEST_PRODUCT = 24 /* of the names that may be two */
};

/* The name without a last ' or T, if it has one and is not itself defined; else NULL. */
static char *untranspose(const Expansion *expansion, const char *name)
{
    const size_t last = strlen(name) - 1;
    return last > 0 && (name[last] == '\'' || name[last] == 'T') &&
                   !expansion_find_definition(expansion, name)
               ? g_strndup(name, last)
               : NULL;
}

static bool is_data(const Expansion *expansion, const char *name, bool is_looking)
{
    g_autofree char *base = untranspose(expansion, name);
    const Definition *definition = expansion_find_definition(expansion, base ? base : name);
    if (definition)
        return !definition->members && !definition->has_variables;
    g_autoptr(Subscripted) split = expansion_split_subscripts(expansion, name, is_looking);
    return split && expansion_find_table(expansion, split->stem, split->subscripts->len);
}

/* One letter, with at most a subscript or a prime. */
static bool is_short(const Expansion *expansion, const char *name, bool is_looking)
{
    const char *rest = g_utf8_next_char(name);
    g_autoptr(Subscripted) split =
        *rest ? expansion_split_subscripts(expansion, name, is_looking) : NULL;
    return g_unichar_isalpha(g_utf8_get_char(name)) &&
           (rest[strspn(rest, "_0123456789")] == '\0' ||
            (split && name_letter_length(split->stem) > 0));
}

static bool is_product(const Expansion *expansion, const char *left, const char *right,
                       bool is_looking)
{
    g_autofree char *base = untranspose(expansion, left);
    if (expansion_find_table(expansion, right, 0) && !*g_utf8_next_char(base ? base : left))
        return !*g_utf8_next_char(right);
    g_autofree char *letter = g_strndup(right, (size_t)(g_utf8_next_char(right) - right));
    if (!is_short(expansion, right, is_looking) || expansion_is_index(expansion, letter, true))
        return false;
    const Definition *number = expansion_find_definition(expansion, left);
    if (number && !expansion_find_table(expansion, left, 0))
        return !number->members && syntax_find(expansion->syntax, right) &&
               syntax_find(expansion->syntax, right)->n_uses > 0;
    return is_data(expansion, left, is_looking) ||
           (g_str_equal(left, "I") && expansion->syntax->has_matrices && !*g_utf8_next_char(right));
}

/* Where the second factor of Ax, c'x, y'A or c_jx_j starts; else 0. */
static size_t find_second_factor(const Expansion *expansion, const char *name, bool is_looking)
{
    const size_t length = strlen(name);
    if (expansion->definitions->len == 0 || length > LONGEST_PRODUCT)
        return 0;
    for (const char *cut = g_utf8_find_prev_char(name, name + length); cut && cut > name;
         cut = g_utf8_find_prev_char(name, cut)) {
        g_autofree char *left = g_strndup(name, (size_t)(cut - name));
        if (g_unichar_isalpha(g_utf8_get_char(cut)) && cut[-1] != '_' &&
            is_product(expansion, left, cut, is_looking))
            return (size_t)(cut - name);
    }
    return 0;
}

static Value *evaluate_factors(Expansion *expansion, const char *name, size_t cut, Span span)
{
    g_autofree char *left = g_strndup(name, cut);
    g_autofree char *base = untranspose(expansion, left);
    const bool is_as_written = (int)strlen(name) == span.end - span.start;
    const Span first = {span.start, is_as_written ? span.start + (int)cut : span.end};
    const Span second = {is_as_written ? first.end : span.start, span.end};
    const bool is_identity = g_str_equal(left, "I") && !expansion_find_definition(expansion, left);
    Value *factor = is_identity ? value_new_number(1, first)
                                : evaluate_name(expansion, base ? base : left, first);
    if (factor && factor->rank == RANK_SCALAR && expansion_find_definition(expansion, left))
        findings_notice(&expansion->findings, NOTICE_JOINED_WORDS, span,
                        _("“%s” is read as a named number times a variable. A blank between them "
                          "would say so."));
    return factor ? value_multiply(expansion, base ? value_transpose(factor) : factor,
                                   evaluate_name(expansion, name + cut, second))
                  : NULL;
}

static Value *evaluate_definition(Expansion *expansion, Definition *definition, Span span)
{
    if (!expansion_use_definition(expansion, definition, span))
        return NULL;
    if (definition->members)
        return expansion_fail(expansion, span,
                              _("“%s” is a set, which can only follow “in”. For a variable that is "
                                "0 or 1, write “x binary”."));
    if (value_size(definition->value) > 1 &&
        !expansion_charge(expansion, span, value_size(definition->value)))
        return NULL;
    Value *value = value_copy(definition->value);
    expansion->saw_vector |= value->rank != RANK_SCALAR;
    value->span = span;
    return value;
}

/* Where j has a value and i has none, x_ij is neither a member nor the whole family. */
static bool check_indices_are_bound(Expansion *expansion, const char *name, Span span)
{
    g_autoptr(Subscripted) split =
        expansion->scope->len > 0 ? expansion_split_subscripts(expansion, name, true) : NULL;
    if (!split ||
        (!strchr(name, '_') && !g_hash_table_contains(expansion->known->families, split->stem)))
        return true;
    bool has_bound = false;
    const char *unbound = NULL;
    for (guint k = 0; k < split->subscripts->len; k++) {
        const char *subscript = split->subscripts->pdata[k];
        if (expansion_find_binding(expansion, subscript))
            has_bound = true;
        else if (expansion_may_be_index(expansion, subscript))
            unbound = subscript;
    }
    return !has_bound || !unbound || expansion_fail_no_value(expansion, span, unbound);
}

Value *evaluate_name(Expansion *expansion, const char *name, Span span)
{
    if (expansion->scope->len == 0 && expansion->definitions->len == 0)
        return evaluate_variable(expansion, name, span);
    const Binding *binding = expansion_find_binding(expansion, name);
    if (binding && binding->index.word)
        return expansion_fail(expansion, span,
                              _("“%s” stands for a word here, so it can only be a subscript."));
    if (binding)
        return value_new_number(binding->index.number, span);
    Definition *definition = expansion_find_definition(expansion, name);
    if (definition)
        return evaluate_definition(expansion, definition, span);
    if (!*g_utf8_next_char(name))
        return evaluate_variable(expansion, name, span);
    g_autofree char *base = untranspose(expansion, name);
    if (base && expansion_find_table(expansion, base, 0))
        return value_transpose(evaluate_name(expansion, base, span));
    const size_t cut = find_second_factor(expansion, name, false);
    if (cut > 0)
        return evaluate_factors(expansion, name, cut, span);
    g_autoptr(Subscripted) split = expansion_split_subscripts(expansion, name, false);
    if (!split && !check_indices_are_bound(expansion, name, span))
        return NULL;
    return split ? evaluate_subscripted(expansion, split, span)
                 : evaluate_variable(expansion, name, span);
}

static void list_in_name(Expansion *expansion, GPtrArray *list, const char *name)
{
    const size_t cut = find_second_factor(expansion, name, true);
    Subscripted *split = cut > 0 ? NULL : expansion_split_subscripts(expansion, name, true);
    g_autofree char *left = g_strndup(name, cut);
    if (split)
        g_ptr_array_add(list, split);
    if (cut > 0) {
        list_in_name(expansion, list, left);
        list_in_name(expansion, list, name + cut);
    }
}

static void list_in_node(Expansion *expansion, GPtrArray *list, const Node *node)
{
    if (node->kind == NODE_NAME && !expansion_find_definition(expansion, node->symbol->name))
        list_in_name(expansion, list, node->symbol->name);
    if (node->kind == NODE_SUBSCRIPT) {
        Subscripted *split = subscripted_new(g_strdup(node->first->symbol->name));
        for (const Node *child = node->first->next; child; child = child->next) {
            const Node *subscript = node_unwrap(child);
            g_ptr_array_add(split->subscripts,
                            g_strdup(subscript->kind == NODE_NAME ? subscript->symbol->name : ""));
        }
        g_ptr_array_add(list, split);
    }
    for (const Node *child = node->kind == NODE_SUBSCRIPT ? node->first->next : node->first; child;
         child = child->next)
        list_in_node(expansion, list, child);
}

GPtrArray *expansion_list_subscripted(Expansion *expansion, const Node *node)
{
    GPtrArray *list = g_ptr_array_new_with_free_func((GDestroyNotify)subscripted_free);
    list_in_node(expansion, list, node);
    return list;
}
