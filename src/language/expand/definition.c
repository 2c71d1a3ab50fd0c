/* Named numbers, vectors, matrices and sets, which may stand before or after their use. */
#include "language/expand/expansion.h"
#include "language/names.h"

#include <string.h>

void definition_free(Definition *definition)
{
    value_free(definition->value);
    g_clear_pointer(&definition->members, g_array_unref);
    g_free(definition);
}

Definition *expansion_find_definition(const Expansion *expansion, const char *name)
{
    if (expansion->definitions->len == 0)
        return NULL;
    g_autofree char *key = strchr(name, '_') ? lpp_name_key(name) : NULL;
    return g_hash_table_lookup(expansion->defined, key ? key : name);
}

/* Rows that are definitions */

/* Sets the name and the value, if the statement is "name = value" and nothing more. */
static bool split_equation(const Node *statement, Definition *parts)
{
    const Node *chain = statement->first;
    if (statement->kind != NODE_ROWS || chain->kind != NODE_CHAIN || chain->next ||
        node_count(chain) != 3 || chain->first->next->kind != NODE_RELATION ||
        chain->first->next->relation != RELATION_EQUAL)
        return false;
    const Node *left = node_unwrap(chain->first);
    const Node *name = left->kind == NODE_TRANSPOSE ? left->first : left;
    if (name->kind != NODE_NAME)
        return false;
    *parts = (Definition){name->symbol, statement, node_last(chain), name != left};
    return true;
}

static bool has_names_outside_lists(const Node *node)
{
    if (node->kind == NODE_MATRIX || node->kind == NODE_EITHER)
        return false;
    bool has = node->kind == NODE_NAME && g_ascii_strcasecmp(node->symbol->key, "t") != 0;
    for (const Node *child = node->first; child && !has; child = child->next)
        has = has_names_outside_lists(child);
    return has;
}

/* In a text with no other matrix, y = (2,5) is a row if y is used just as it stands. */
static bool defines_table(const Expansion *expansion, const Definition *parts)
{
    if (!node_holds(parts->body, NODE_MATRIX) || has_names_outside_lists(parts->body))
        return false;
    return expansion->syntax->has_matrices || parts->symbol->n_uses == 1 ||
           g_str_equal(parts->symbol->key, "b") || g_str_equal(parts->symbol->key, "c");
}

/* In a text of matrices or of sums, b = 8 and n = 4 name numbers, but s0 = 10 is a row. So does p =
 * 3 beside p x. */
static bool defines_number(const Expansion *expansion, const Definition *parts, bool has_tables)
{
    const char *key = parts->symbol->key;
    const bool is_size =
        expansion->syntax->has_indices && strchr("mnNT", key[0]) && parts->symbol->n_uses == 1;
    if (parts->symbol->is_coefficient && !node_holds(parts->body, NODE_NAME))
        return true;
    return (has_tables || is_size) && !*g_utf8_next_char(key) &&
           !node_holds(parts->body, NODE_NAME);
}

/* Ax = (8, 4) and yA = (2, 5) are rows. */
static bool is_product_of_table(GHashTable *tables, const char *key)
{
    const char *last = g_utf8_find_prev_char(key, key + strlen(key));
    g_autofree char *rest = g_strndup(key, (size_t)(last - key));
    if (strlen(rest) > 1 && strchr("'T", rest[strlen(rest) - 1]))
        rest[strlen(rest) - 1] = '\0';
    return *rest && g_unichar_isalpha(g_utf8_get_char(last)) && !*g_utf8_next_char(rest) &&
           (g_hash_table_contains(tables, rest) || g_hash_table_contains(tables, last));
}

static bool add_definition(Expansion *expansion, Definition parts)
{
    /* c' = (2, 5) defines c. */
    const size_t length = strlen(parts.symbol->key);
    const bool is_primed =
        parts.statement->kind == NODE_ROWS && parts.symbol->key[length - 1] == '\'';
    g_autofree char *key = g_strndup(parts.symbol->key, length - is_primed);
    parts.is_transposed |= is_primed;
    if (g_hash_table_contains(expansion->defined, key))
        return findings_fail(&expansion->findings, parts.statement->span,
                             _("“%s” already has a value."), key);
    Definition *definition = g_memdup2(&parts, sizeof parts);
    g_ptr_array_add(expansion->definitions, definition);
    g_hash_table_insert(expansion->defined, g_steal_pointer(&key), definition);
    return true;
}

static bool find_definitions(Expansion *expansion)
{
    const Node *root = expansion->syntax->root;
    g_autoptr(GHashTable) tables = g_hash_table_new(g_str_hash, g_str_equal);
    Definition parts;
    for (const Node *statement = root->first; statement; statement = statement->next) {
        if (statement->kind == NODE_DEFINITION && node_holds(statement, NODE_MATRIX))
            g_hash_table_add(tables, statement->first->symbol->key);
        else if (split_equation(statement, &parts) && defines_table(expansion, &parts))
            g_hash_table_add(tables, parts.symbol->key);
    }
    const bool has_tables = g_hash_table_size(tables) > 0 || expansion->syntax->has_transposes;
    for (const Node *statement = root->first; statement; statement = statement->next) {
        if (statement->kind == NODE_DEFINITION)
            parts = (Definition){statement->first->symbol, statement, statement->first->next};
        else if (!split_equation(statement, &parts) ||
                 is_product_of_table(tables, parts.symbol->key) ||
                 !(defines_table(expansion, &parts) ||
                   defines_number(expansion, &parts, has_tables)))
            continue;
        if (statement->kind == NODE_ROWS && !has_tables && parts.symbol->is_coefficient)
            findings_notice(&expansion->findings, NOTICE_NAMED_NUMBER, statement->span,
                            _("“%s” is read as naming a number, since that name multiplies a "
                              "variable. “let” before it would say so."));
        if (!add_definition(expansion, parts))
            return false;
    }
    return true;
}

/* Values */

static void note_elements(Expansion *expansion, GArray *members)
{
    for (guint k = 0; k < members->len; k++) {
        Index *member = &g_array_index(members, Index, k);
        if (!member->word)
            continue;
        *member = (Index){(long)k + 1, member->word, (int)members->len};
        if (!g_hash_table_contains(expansion->elements, member->word))
            g_hash_table_insert(expansion->elements, (char *)member->word,
                                g_array_new(FALSE, FALSE, sizeof(Index)));
        g_array_append_vals(g_hash_table_lookup(expansion->elements, member->word), member, 1);
    }
}

/* Only x = (x1, x2) has variables, and then nothing else. */
static bool check_variables(Expansion *expansion, Definition *definition)
{
    const Value *value = definition->value;
    definition->has_variables = value_has_variables(value);
    for (int k = 0; definition->has_variables && k < value_size(value); k++)
        if (terms_as_variable(&value->at[k]) == NONE)
            return expansion_fail(
                expansion, definition->body->span,
                _("“%s” mixes numbers and names that have no value. Give each name "
                  "its value, as in “let a = 3”."));
    return true;
}

/* x = (x1, x2) or x = (x1, …, xn) only says what x would be anyway. */
static bool lists_own_members(Expansion *expansion, const Definition *definition)
{
    const Value *value = definition->value;
    for (int k = 0; k < value_size(value); k++) {
        g_autofree char *member = member_name(definition->symbol->key, &(Index){k + 1}, 1);
        if (terms_as_variable(&value->at[k]) == NONE ||
            terms_as_variable(&value->at[k]) != expansion_find_variable(expansion, member))
            return false;
    }
    if (!node_holds(definition->body, NODE_DOTS) &&
        knowledge_length(expansion->known, definition->symbol->key) == NONE)
        g_hash_table_insert(expansion->known->lengths, g_strdup(definition->symbol->key),
                            GINT_TO_POINTER(value_size(value)));
    return true;
}

static bool find_value(Expansion *expansion, Definition *definition)
{
    const Node *body = node_unwrap(definition->body);
    const Trace *trace = expansion->trace;
    expansion->allows_variables = node_holds(body, NODE_MATRIX);
    Value *value = evaluate_as_data(expansion, definition->body);
    if (!value)
        return false;
    /* Only "let a = (1/2)" is a number in brackets, rather than a vector of one entry. */
    const char *bracket = expansion->syntax->text + body->span.start;
    if (body->kind == NODE_BRACKET && value->rank == RANK_SCALAR &&
        (*bracket == '[' || g_str_has_prefix(bracket, "(\\begin") ||
         definition->statement->kind == NODE_ROWS))
        value->rank = RANK_VECTOR;
    value->span = body->kind == NODE_BRACKET ? body->first->span : definition->body->span;
    if (trace && (trace->name ? expansion_find_definition(expansion, trace->name) == definition
                              : !node_holds(body, NODE_NAME) && !node_holds(body, NODE_MATRIX)))
        expansion_trace_literal(expansion, value, LITERAL_NAMED);
    definition->value = definition->is_transposed ? value_transpose(value) : value;
    if (lists_own_members(expansion, definition))
        g_hash_table_remove(expansion->defined, definition->symbol->key);
    return check_variables(expansion, definition);
}

/* A definition is worked out by itself, whatever statement first needs it. */
static bool work_out(Expansion *expansion, Definition *definition)
{
    const Expansion outer = *expansion;
    g_autoptr(GArray) scope = g_array_new(FALSE, FALSE, sizeof(Binding));
    expansion->scope = scope;
    expansion->n_instances = 1;
    expansion->n_definitions_open++;
    expansion->saw_decimal = false;
    expansion->is_traced = false;
    expansion->allows_variables = false;
    definition->is_being_found = true;
    if (definition->body->kind == NODE_SET &&
        (definition->members = evaluate_set(expansion, definition->body)))
        note_elements(expansion, definition->members);
    const bool is_found = definition->body->kind == NODE_SET ? definition->members != NULL
                                                             : find_value(expansion, definition);
    definition->is_being_found = false;
    definition->has_decimals = expansion->saw_decimal;
    expansion->scope = outer.scope;
    expansion->n_instances = outer.n_instances;
    expansion->n_definitions_open--;
    expansion->saw_decimal = outer.saw_decimal;
    expansion->is_traced = outer.is_traced;
    expansion->allows_variables = outer.allows_variables;
    return is_found;
}

bool expansion_use_definition(Expansion *expansion, Definition *definition, Span use)
{
    if (definition->is_being_found)
        return expansion_fail(expansion, use, _("“%s” is defined by itself."));
    if (expansion->n_definitions_open > LIMIT_BRACKETS)
        return expansion_fail_limit(
            expansion, use,
            _("This is past the limit of 100 names that each wait for a later one."));
    if (!definition->value && !definition->members && !work_out(expansion, definition))
        return false;
    definition->is_used = true;
    expansion->saw_decimal |= definition->has_decimals;
    expansion->saw_data |= !definition->has_variables && !definition->members;
    return true;
}

/* The range is for a slider, so the value need not lie in it. */
static bool check_range(Expansion *expansion, const Definition *definition)
{
    const Node *range =
        definition->statement->kind == NODE_DEFINITION ? definition->body->next : NULL;
    if (!range)
        return true;
    const char *refusal = _("“%s” is no range. Write the least and the greatest value, as in “let "
                            "price = 30 in 0..60”.");
    const bool has_two_ends = range->kind == NODE_INTERVAL ||
                              (node_count(range) == 3 && range->first->next->kind == NODE_DOTS);
    if (!has_two_ends || !definition->value)
        return expansion_fail(expansion, range->span, refusal);

    g_autoptr(Value) low = evaluate_without_variables(expansion, range->first);
    g_autoptr(Value) high = evaluate_without_variables(expansion, node_last(range));

    g_auto(mpq_t) least = RATIONAL_ZERO;
    g_auto(mpq_t) greatest = RATIONAL_ZERO;
    return value_get_number(expansion, least, low, refusal) &&
           value_get_number(expansion, greatest, high, refusal) &&
           (mpq_cmp(least, greatest) <= 0 || expansion_fail(expansion, range->span, refusal));
}

bool expansion_define(Expansion *expansion)
{
    if (!find_definitions(expansion))
        return false;
    /* Sets come first, since the entries of tables may be named by their members. */
    for (int round = 0; round < 2; round++) {
        for (guint k = 0; k < expansion->definitions->len; k++) {
            Definition *definition = expansion->definitions->pdata[k];
            if ((definition->body->kind == NODE_SET) == (round == 0) && !definition->value &&
                !definition->members && !work_out(expansion, definition))
                return false;
        }
    }
    for (guint k = 0; k < expansion->definitions->len; k++)
        if (!check_range(expansion, expansion->definitions->pdata[k]))
            return false;
    return true;
}
