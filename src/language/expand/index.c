/* Indices and sets. */
#include "language/expand/expansion.h"

#include <math.h>

const Binding *expansion_find_binding(const Expansion *expansion, const char *name)
{
    for (guint k = expansion->scope->len; k-- > 0;)
        if (g_str_equal(g_array_index(expansion->scope, Binding, k).name, name))
            return &g_array_index(expansion->scope, Binding, k);
    return NULL;
}

bool expansion_is_unknown(const Expansion *expansion, const Node *node)
{
    const Node *name = node_unwrap(node);
    return name->kind == NODE_NAME && !expansion_find_binding(expansion, name->symbol->name) &&
           !expansion_find_definition(expansion, name->symbol->key);
}

/* Takes the value. */
static bool index_from_value(Expansion *expansion, Value *given, Index *index)
{
    const double greatest = 1e15;
    const char *refusal =
        _("“%s” is not a whole number, which a subscript or a member of a set must be.");
    g_autoptr(Value) value = given;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    if (!value_get_number(expansion, number, value, refusal))
        return false;
    if (!rational_is_integer(number))
        return expansion_fail(expansion, value->span, refusal);
    if (fabs(mpq_get_d(number)) > MIN(greatest, (double)LONG_MAX / 4))
        return expansion_foresee(expansion, value->span, greatest);
    *index = (Index){mpz_get_si(mpq_numref(number))};
    return true;
}

bool evaluate_index_name(Expansion *expansion, const char *name, Span span, Index *index)
{
    const Binding *binding = expansion_find_binding(expansion, name);
    const Definition *definition = binding ? NULL : expansion_find_definition(expansion, name);
    if (definition && !g_hash_table_contains(expansion->elements, name))
        return index_from_value(expansion, evaluate_name(expansion, name, span), index);
    *index =
        binding ? binding->index : (Index){0, g_string_chunk_insert_const(expansion->words, name)};
    return true;
}

Value *evaluate_without_variables(Expansion *expansion, const Node *node)
{
    const Expansion outer = *expansion;
    expansion->n_definitions_open++;
    expansion->allows_variables = false;
    expansion->is_traced = false;
    Value *value = evaluate(expansion, node);
    expansion->n_definitions_open--;
    expansion->allows_variables = outer.allows_variables;
    expansion->is_traced = outer.is_traced;
    expansion->saw_data = outer.saw_data;
    expansion->saw_decimal = outer.saw_decimal;
    return value;
}

bool evaluate_index(Expansion *expansion, const Node *node, Index *index)
{
    const Node *name = node_unwrap(node);
    if (name->kind == NODE_NAME)
        return evaluate_index_name(expansion, name->symbol->name, name->span, index);
    return index_from_value(expansion, evaluate_without_variables(expansion, node), index);
}

/* 1, 3, …, 9 goes in steps of 2. */
static bool add_range(Expansion *expansion, GArray *members, const Node *dots, bool shows_step,
                      Span set)
{
    const Index from = g_array_index(members, Index, members->len - 1);
    Index to = {0};
    if (!dots->next || dots->next->kind == NODE_DOTS || from.word)
        return expansion_fail(expansion, dots->span,
                              _("Dots in a set need a whole number on each side, as in 1..4."));
    if (!index_from_value(expansion, evaluate_without_variables(expansion, dots->next), &to))
        return false;
    const long step =
        shows_step ? from.number - g_array_index(members, Index, members->len - 2).number : 1;
    if (step == 0 || (to.number - from.number) % step != 0)
        return expansion_fail(expansion, set,
                              _("The steps of “%s” do not lead to its last member."));
    const long count = (to.number - from.number) / step;
    if (!expansion_foresee(expansion, set, (double)count))
        return false;
    /* 1..0 is empty, and 1, 2, …, 1 has one member. */
    g_array_set_size(members, (guint)MAX(0, (long)members->len + MIN(count, 0)));
    for (long k = 1; k <= count; k++)
        g_array_append_vals(members, &(Index){from.number + k * step}, 1);
    return expansion_charge(expansion, set, (double)MAX(count, 0) / 16);
}

static bool check_repeats(Expansion *expansion, const GArray *members, Span set)
{
    g_autoptr(GHashTable) words = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    for (guint k = 0; k < members->len; k++) {
        const Index member = g_array_index(members, Index, k);
        if (!(member.word ? g_hash_table_add(words, (char *)member.word)
                          : g_hash_table_add(numbers, GSIZE_TO_POINTER(member.number))))
            return expansion_fail(expansion, set, _("“%s” has one of its members twice."));
    }
    return true;
}

GArray *evaluate_set(Expansion *expansion, const Node *set)
{
    const Node *first = node_unwrap(set->first);
    const bool is_braced = first->span.start > set->span.start;
    Definition *named = first->kind == NODE_NAME && !set->first->next && !is_braced
                            ? expansion_find_definition(expansion, first->symbol->key)
                            : NULL;
    if (named && named->body->kind == NODE_SET)
        return expansion_use_definition(expansion, named, set->span) ? g_array_copy(named->members)
                                                                     : NULL;
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(Index));
    int n_listed = 0;
    for (const Node *member = set->first; member; member = member->next) {
        Index index = {0};
        if (member->kind == NODE_DOTS && members->len > 0) {
            if (!add_range(expansion, members, member, n_listed > 1 && members->len > 1, set->span))
                return NULL;
            member = member->next;
            n_listed = 0;
        } else if (is_braced && node_unwrap(member)->kind == NODE_NAME &&
                   !(member->next && member->next->kind == NODE_DOTS) &&
                   !expansion_find_binding(expansion, node_unwrap(member)->symbol->name)) {
            g_array_append_vals(
                members, &(Index){(long)members->len + 1, node_unwrap(member)->symbol->name}, 1);
        } else if (evaluate_index(expansion, member, &index)) {
            index.number = index.word && index.number == 0 ? (long)members->len + 1 : index.number;
            g_array_append_val(members, index);
            n_listed++;
        } else {
            return NULL;
        }
    }
    const bool is_range = node_count(set) == 3 && node_find(set, NODE_DOTS);
    return is_range || check_repeats(expansion, members, set->span) ? g_steal_pointer(&members)
                                                                    : NULL;
}
