/* Going through the values of indices. Where the text does not say what those are, as in "for all
 * i" or "j = 1, …, n", they are found from the tables and the variables that the index is a
 * subscript of. */
#include "language/expand/expansion.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Node *body;
    Visitor visit;
    void *data;
    GPtrArray *free_indices; /* in place of a quantifier */
} Loop;

static bool has_name(const Node *node, const char *name)
{
    bool has = node->kind == NODE_NAME && g_str_equal(node->symbol->name, name);
    for (const Node *child = node->first; child && !has; child = child->next)
        has = child->kind != NODE_QUANTIFIER || node->kind != NODE_ROWS ? has_name(child, name)
                                                                        : false;
    return has;
}

static bool uses_index(Expansion *expansion, const Node *body, const char *name)
{
    g_autoptr(GPtrArray) entries = expansion_list_subscripted(expansion, body);
    for (guint k = 0; k < entries->len; k++)
        if (g_ptr_array_find_with_equal_func(((Subscripted *)entries->pdata[k])->subscripts, name,
                                             g_str_equal, NULL))
            return true;
    return has_name(body, name);
}

static bool binds(const Node *node, const char *name)
{
    bool is_bound = node->kind == NODE_BINDING && has_name(node->first, name);
    for (const Node *child = node->first; child && !is_bound; child = child->next)
        is_bound = binds(child, name);
    return is_bound;
}

static GPtrArray *list_free_indices(Expansion *expansion, const Node *body)
{
    GPtrArray *names = g_ptr_array_new();
    g_autoptr(GPtrArray) entries = expansion_list_subscripted(expansion, body);
    for (guint k = 0; k < entries->len; k++) {
        const GPtrArray *subscripts = ((Subscripted *)entries->pdata[k])->subscripts;
        for (guint s = 0; s < subscripts->len; s++) {
            char *name = g_string_chunk_insert_const(expansion->words, subscripts->pdata[s]);
            if (expansion_may_be_index(expansion, name) &&
                !expansion_find_binding(expansion, name) && !binds(body, name) &&
                !g_ptr_array_find(names, name, NULL))
                g_ptr_array_add(names, name);
        }
    }
    return names;
}

bool expansion_uses_indices(Expansion *expansion, const Node *quantifier, const Node *body)
{
    if (!quantifier) {
        g_autoptr(GPtrArray) names = list_free_indices(expansion, body);
        return names->len > 0;
    }
    for (const Node *item = quantifier->first; item; item = item->next)
        for (const Node *name = item->first; item->kind == NODE_BINDING && name; name = name->next)
            if (name->kind == NODE_NAME && uses_index(expansion, body, name->symbol->name))
                return true;
    return false;
}

/* Sets that are not given */

/* One subscript of a member's name: x12 has two, if two are asked for. */
static char *subscript_of(const char *member, const Subscripted *entry, guint place)
{
    const char *rest = member + strcspn(entry->stem, "^");
    g_autofree char *all = g_strndup(rest + (*rest == '_'), strcspn(rest + (*rest == '_'), "^"));
    g_auto(GStrv) parts = g_strsplit(all, "_", 0);
    if (entry->subscripts->len == 1)
        return g_steal_pointer(&all);
    if (g_strv_length(parts) == entry->subscripts->len)
        return g_strdup(parts[place]);
    return strlen(all) == entry->subscripts->len && g_str_is_ascii(all) ? g_strndup(all + place, 1)
                                                                        : NULL;
}

static void add_subscripts_of_family(Expansion *expansion, GArray *members, GHashTable *seen,
                                     const Subscripted *entry, guint place)
{
    const Family *family = g_hash_table_lookup(expansion->known->families, entry->stem);
    for (guint k = 0; family && k < family->members->len; k++) {
        g_autofree char *subscript =
            subscript_of(((const Variable *)family->members->pdata[k])->name, entry, place);
        char *word = subscript && *subscript
                         ? g_string_chunk_insert_const(expansion->words, subscript)
                         : NULL;
        if (!word || !g_hash_table_add(seen, word))
            continue;
        const bool is_number = word[strspn(word, G_CSET_DIGITS)] == '\0' && strlen(word) < 10 &&
                               (word[0] != '0' || !word[1]);
        g_array_append_vals(members,
                            is_number ? &(Index){strtol(word, NULL, 10)}
                                      : &(Index){(long)members->len + 1, word},
                            1);
    }
    expansion->n_terms += family ? family->members->len : 0;
}

static int compare_indices(const void *a, const void *b)
{
    const long difference = ((const Index *)a)->number - ((const Index *)b)->number;
    return (difference > 0) - (difference < 0);
}

static GArray *count_up_to(const Expansion *expansion, int size)
{
    for (guint k = 0; k < expansion->definitions->len; k++) {
        GArray *members = ((const Definition *)expansion->definitions->pdata[k])->members;
        if (members && (int)members->len == size && g_array_index(members, Index, 0).word)
            return g_array_copy(members);
    }
    GArray *members = g_array_new(FALSE, FALSE, sizeof(Index));
    for (long number = 1; number <= size; number++)
        g_array_append_vals(members, &(Index){number}, 1);
    return members;
}

/* A table's size counts before the variables that happen to exist. */
static GArray *infer_set(Expansion *expansion, const Node *body, Binding *binding, Span span)
{
    g_autoptr(GPtrArray) entries = expansion_list_subscripted(expansion, body);
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(Index));
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint k = 0; k < entries->len; k++) {
        const Subscripted *entry = entries->pdata[k];
        guint place = 0;
        if (!g_ptr_array_find_with_equal_func(entry->subscripts, binding->name, g_str_equal,
                                              &place))
            continue;
        const int size = expansion_table_size(expansion, entry, place);
        if (size != NONE)
            return count_up_to(expansion, size);
        add_subscripts_of_family(expansion, members, seen, entry, place);
    }
    expansion->has_asked = true;
    binding->is_inferred = true;
    g_array_sort(members, compare_indices);
    if (members->len > 0)
        return g_steal_pointer(&members);
    findings_fail(&expansion->findings, span,
                  _("Nothing says which values “%s” takes. Give them, as in “for t in 1..4”."),
                  binding->name);
    return NULL;
}

/* From its first member on, where the last is a name like n that has no value. */
static GArray *infer_range(Expansion *expansion, const Node *body, Binding *binding,
                           const Node *range)
{
    Index first;
    g_autoptr(GArray) members = evaluate_index(expansion, range->first, &first)
                                    ? infer_set(expansion, body, binding, range->span)
                                    : NULL;
    first.number += range->kind == NODE_INTERVAL && range->first->next->is_strict;
    while (members && members->len > 0 && g_array_index(members, Index, 0).number < first.number)
        g_array_remove_index(members, 0);
    return g_steal_pointer(&members);
}

/* 1 <= i < n */
static GArray *evaluate_bounds(Expansion *expansion, const Node *interval)
{
    Index low;
    Index high;
    if (!evaluate_index(expansion, interval->first, &low) ||
        !evaluate_index(expansion, node_last(interval), &high) ||
        !expansion_foresee(expansion, interval->span, (double)(high.number - low.number)))
        return NULL;
    GArray *members = g_array_new(FALSE, FALSE, sizeof(Index));
    const Node *relation = interval->first->next;
    for (long k = low.number + relation->is_strict; k <= high.number - relation->next->is_strict;
         k++)
        g_array_append_vals(members, &(Index){k}, 1);
    return members;
}

static GArray *find_set(Expansion *expansion, const Node *body, Binding *binding, const Node *set,
                        Span span)
{
    if (!set ||
        (set->kind == NODE_SET && !set->first->next && set->first->span.start == set->span.start &&
         expansion_is_unknown(expansion, set->first) &&
         !g_hash_table_contains(expansion->elements, node_unwrap(set->first)->symbol->name))) {
        if (set && *g_utf8_next_char(node_unwrap(set->first)->symbol->name))
            return expansion_fail(
                expansion, set->span,
                _("“%s” is no set. Define it, as in “let plants = {north, south}”."));
        return infer_set(expansion, body, binding, span);
    }
    if ((set->kind == NODE_INTERVAL || node_find(set, NODE_DOTS)) &&
        expansion_is_unknown(expansion, node_last(set)))
        return infer_range(expansion, body, binding, set);
    return set->kind == NODE_INTERVAL ? evaluate_bounds(expansion, set)
                                      : evaluate_set(expansion, set);
}

/* Conditions */

/* Sets the sign of left − right. Words are in the order of their set. */
static bool compare(Expansion *expansion, const Node *left, const Node *right, int *sign)
{
    const Node *sides[] = {left, right};
    const char *words[2] = {NULL, NULL};
    mpq_t numbers[2] = {RATIONAL_ZERO, RATIONAL_ZERO};
    bool is_found = true;
    for (int k = 0; k < 2 && is_found; k++) {
        const Node *name = node_unwrap(sides[k]);
        const Binding *binding =
            name->kind == NODE_NAME ? expansion_find_binding(expansion, name->symbol->name) : NULL;
        const GArray *places = !binding && name->kind == NODE_NAME
                                   ? g_hash_table_lookup(expansion->elements, name->symbol->name)
                                   : NULL;
        if (binding || places) {
            const Index index = binding ? binding->index : g_array_index(places, Index, 0);
            words[k] = index.word;
            mpq_set_si(numbers[k], index.number, 1);
            continue;
        }
        g_autoptr(Value) value = evaluate_without_variables(expansion, sides[k]);
        is_found = value_get_number(expansion, numbers[k], value, _("“%s” is not one number."));
    }
    *sign = rational_compare(numbers[0], numbers[1]);
    if (words[0] || words[1])
        *sign = g_strcmp0(words[0], words[1]) == 0 ? 0 : *sign == 0 ? 1 : *sign;
    mpq_clears(numbers[0], numbers[1], NULL);
    return is_found;
}

static bool test_condition(Expansion *expansion, const Node *condition, bool *holds)
{
    *holds = true;
    for (const Node *left = condition->first; left->next && *holds; left = left->next->next) {
        const Node *relation = left->next;
        int sign = 0;
        if (!compare(expansion, left, relation->next, &sign))
            return false;
        *holds = relation->is_unequal ? sign != 0
                 : sign == 0          ? !relation->is_strict
                                      : sign == -relation->relation;
    }
    return true;
}

/* Loops */

static bool run_from(Expansion *expansion, const Loop *loop, const Node *item, const Node *name);

/* Takes the members. */
static bool run_through(Expansion *expansion, const Loop *loop, Binding binding, GArray *given,
                        Span span, const Node *item, const Node *next)
{
    g_autoptr(GArray) members = given;
    if (!members || !expansion_foresee(expansion, span, members->len))
        return false;
    const double n_instances = expansion->n_instances;
    const guint depth = expansion->scope->len;
    bool is_done = true;
    expansion->n_instances *= members->len;
    g_array_append_val(expansion->scope, binding);
    for (guint k = 0; k < members->len && is_done; k++) {
        g_array_index(expansion->scope, Binding, depth).index = g_array_index(members, Index, k);
        is_done = expansion_charge(expansion, span, 0.25) && run_from(expansion, loop, item, next);
    }
    g_array_set_size(expansion->scope, depth);
    expansion->n_instances = n_instances;
    return is_done;
}

static bool run_free_index(Expansion *expansion, const Loop *loop)
{
    for (guint k = 0; loop->free_indices && k < loop->free_indices->len; k++) {
        Binding binding = {loop->free_indices->pdata[k]};
        if (expansion_find_binding(expansion, binding.name))
            continue;
        GArray *members = infer_set(expansion, loop->body, &binding, loop->body->span);
        return run_through(expansion, loop, binding, members, loop->body->span, NULL, NULL);
    }
    return loop->visit(expansion, loop->body, loop->data);
}

/* From that name of that item on. With no name, from the item's start. */
static bool run_from(Expansion *expansion, const Loop *loop, const Node *item, const Node *name)
{
    if (!item)
        return run_free_index(expansion, loop);
    bool holds = true;
    if (item->kind == NODE_CONDITION)
        return test_condition(expansion, item, &holds) &&
               (!holds || run_from(expansion, loop, item->next, NULL));
    name = name ? name : item->first;
    const Node *set = node_last(item)->kind == NODE_NAME ? NULL : node_last(item);
    const bool is_last = !name->next || name->next == set;
    Binding binding = {name->symbol->name};
    /* In "for all products i", one word is no index. */
    if (!set && !uses_index(expansion, loop->body, binding.name)) {
        if (*g_utf8_next_char(binding.name))
            findings_notice(&expansion->findings, NOTICE_REMARK, name->span,
                            _("“%s” is read as a remark, and is not part of the row."));
        return run_from(expansion, loop, item->next, NULL);
    }
    GArray *members = find_set(expansion, loop->body, &binding, set, name->span);
    return run_through(expansion, loop, binding, members, item->span, is_last ? item->next : item,
                       is_last ? NULL : name->next);
}

bool expansion_for_each(Expansion *expansion, const Node *quantifier, const Node *body,
                        Visitor visit, void *data)
{
    if (expansion->scope->len > LIMIT_BRACKETS)
        return expansion_fail_limit(expansion, body->span,
                                    _("This is past the limit of 100 levels of brackets."));
    g_autoptr(GPtrArray) free_indices = quantifier ? NULL : list_free_indices(expansion, body);
    return run_from(expansion, &(Loop){body, visit, data, free_indices},
                    quantifier ? quantifier->first : NULL, NULL);
}
