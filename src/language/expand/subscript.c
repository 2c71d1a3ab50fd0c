/* Names with subscripts: members of families such as x[t], and entries of tables such as c_j. */
#include "language/expand/expansion.h"
#include "language/word.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_STEM = 96,
    MOST_DIGITS = 9, /* in a subscript */
};

void subscripted_free(Subscripted *subscripted)
{
    g_free(subscripted->stem);
    g_ptr_array_unref(subscripted->subscripts);
    g_free(subscripted);
}

Subscripted *subscripted_new(char *stem)
{
    Subscripted *subscripted = g_new(Subscripted, 1);
    subscripted->stem = stem;
    subscripted->subscripts = g_ptr_array_new_with_free_func(g_free);
    return subscripted;
}

bool expansion_may_be_index(const Expansion *expansion, const char *name)
{
    const Symbol *symbol = syntax_find(expansion->syntax, name);
    return (symbol && symbol->is_index) || (name[0] && !name[1] && strchr(USUAL_INDICES, name[0]));
}

char *member_name(const char *stem, const Index *indices, int count)
{
    const size_t length = strcspn(stem, "^");
    GString *name = g_string_new_len(stem, (gssize)length);
    for (int k = 0; k < count; k++) {
        if (k > 0 || indices[k].word || g_ascii_isdigit(stem[length - 1]))
            g_string_append_c(name, '_');
        char digits[sizeof(long) * 3];
        char *first = digits + sizeof digits;
        for (long rest = indices[k].number; rest > 0 || first == digits + sizeof digits; rest /= 10)
            *--first = (char)('0' + rest % 10);
        if (indices[k].word)
            g_string_append(name, indices[k].word);
        else
            g_string_append_len(name, first, digits + sizeof digits - first);
    }
    return g_string_free(g_string_append(name, stem + length), FALSE);
}

Definition *expansion_find_table(const Expansion *expansion, const char *stem, guint n_subscripts)
{
    Definition *definition = expansion_find_definition(expansion, stem);
    if (!definition && n_subscripts == 2 && g_ascii_islower(stem[0]) && !stem[1])
        definition =
            expansion_find_definition(expansion, (const char[]){g_ascii_toupper(stem[0]), '\0'});
    const bool is_scalar =
        definition && definition->value && definition->value->rank == RANK_SCALAR;
    /* In x = (x1, x2), the entries are variables. */
    return definition && !definition->members && !is_scalar && !definition->is_being_found &&
                   !definition->has_variables
               ? definition
               : NULL;
}

bool expansion_is_index(const Expansion *expansion, const char *name, bool is_looking)
{
    const Definition *definition = expansion_find_definition(expansion, name);
    return expansion_find_binding(expansion, name) ||
           (is_looking && expansion_may_be_index(expansion, name)) ||
           (definition && definition->value && definition->value->rank == RANK_SCALAR && !name[1] &&
            strchr("mnNT", *name));
}

/* Adds "ij" as two subscripts and "north" as one. Returns whether there was an index. */
static bool add_subscripts(const Expansion *expansion, GPtrArray *subscripts, const char *part,
                           bool is_looking)
{
    const guint first = subscripts->len;
    bool has_index = expansion_is_index(expansion, part, is_looking);
    for (const char *p = has_index ? "" : part; *p;) {
        const size_t n_digits = strspn(p, G_CSET_DIGITS);
        const char *end = n_digits > 0 ? p + n_digits : g_utf8_next_char(p);
        g_ptr_array_add(subscripts, g_strndup(p, (size_t)(end - p)));
        if (n_digits == 0 &&
            !expansion_is_index(expansion, subscripts->pdata[subscripts->len - 1], is_looking)) {
            g_ptr_array_set_size(subscripts, (int)first);
            has_index = false;
            break;
        }
        has_index = has_index || n_digits == 0;
        p = end;
    }
    if (subscripts->len == first)
        g_ptr_array_add(subscripts, g_strdup(part));
    return has_index;
}

/* Whether all are numbers or members of sets. */
static bool are_constant(const Expansion *expansion, const GPtrArray *subscripts)
{
    for (guint k = 0; k < subscripts->len; k++) {
        const char *subscript = subscripts->pdata[k];
        if (!g_ascii_isdigit(*subscript) && !g_hash_table_contains(expansion->elements, subscript))
            return false;
    }
    return true;
}

static Subscripted *split_at(const Expansion *expansion, const char *name, const char *cut,
                             bool is_looking)
{
    const char *sign = name + strcspn(name, "^");
    g_autofree char *rest = g_strndup(cut + (*cut == '_'), (size_t)(sign - cut - (*cut == '_')));
    g_autoptr(Subscripted) split =
        subscripted_new(g_strdup_printf("%.*s%s", (int)(cut - name), name, sign));
    g_auto(GStrv) parts = g_strsplit(rest, "_", MOST_SUBSCRIPTS);
    const bool is_table = expansion_find_table(expansion, split->stem, 0);
    bool starts_with_index = false;
    bool has_index = false;
    for (char **part = parts; *part; part++) {
        has_index |= add_subscripts(expansion, split->subscripts, *part, is_looking || is_table);
        starts_with_index |= part == parts && has_index;
    }
    const bool is_entry =
        is_table && parts[0] && (has_index || are_constant(expansion, split->subscripts));
    return (starts_with_index || is_entry) && split->subscripts->len <= MOST_SUBSCRIPTS
               ? g_steal_pointer(&split)
               : NULL;
}

Subscripted *expansion_split_subscripts(const Expansion *expansion, const char *name,
                                        bool is_looking)
{
    const char *second = g_utf8_next_char(name);
    Subscripted *split = NULL;
    for (const char *cut = second; *cut && *cut != '^' && !split && cut - name < LONGEST_STEM;
         cut++)
        if (cut == second || *cut == '_' || (g_ascii_isdigit(*cut) && g_ascii_isalpha(cut[-1])))
            split = split_at(expansion, name, cut, is_looking);
    return split;
}

void *expansion_fail_no_value(Expansion *expansion, Span span, const char *index)
{
    g_autofree char *excerpt = span_excerpt(expansion->syntax->text, span);
    findings_fail(&expansion->findings, span,
                  _("In “%s”, “%s” has no value. Say what it runs through, as in “for t in 1..4”."),
                  excerpt, index);
    return NULL;
}

/* A word's place is that in a named set that is as long as the table. */
static long find_place(const Expansion *expansion, Index index, int size)
{
    if (!index.word || index.set_size == size)
        return index.number;
    const GArray *places = g_hash_table_lookup(expansion->elements, index.word);
    for (guint k = 0; places && k < places->len; k++)
        if (g_array_index(places, Index, k).set_size == size)
            return g_array_index(places, Index, k).number;
    return NONE;
}

static bool fail_outside(Expansion *expansion, const Definition *table, Index index, int size,
                         Span span)
{
    if (index.word && index.number == 0 && !g_hash_table_contains(expansion->elements, index.word))
        return expansion_fail_no_value(expansion, span, index.word);
    if (index.word)
        return findings_fail(&expansion->findings, span,
                             _("The sizes do not fit: “%s” counts from 1 to %d there, but no named "
                               "set of that size has “%s”."),
                             table->symbol->name, size, index.word);
    return findings_fail(&expansion->findings, span,
                         _("“%s” counts from 1 to %d there, so it has no entry %ld."),
                         table->symbol->name, size, index.number);
}

/* With one subscript, a matrix gives a row. */
static Value *evaluate_entry(Expansion *expansion, Definition *table, const Index *indices,
                             int count, Span span)
{
    if (!expansion_use_definition(expansion, table, span))
        return NULL;
    const Value *value = table->value;
    /* A matrix of one row or one column is kept as a vector. */
    const bool is_flat =
        value && value->rank == RANK_VECTOR && count == 2 && !indices[0].word && !indices[1].word;
    if (is_flat && (indices[0].number == 1 || indices[1].number == 1))
        return evaluate_entry(expansion, table, &indices[indices[0].number == 1], 1, span);
    if (!value || count > (int)value->rank)
        return expansion_fail(expansion, span, _("“%s” has more subscripts than its table has."));
    long places[2] = {1, 1};
    for (int k = 0; k < count; k++) {
        const int size = k == 0 ? value->rows : value->columns;
        places[k] = find_place(expansion, indices[k], size);
        if ((places[k] < 1 || places[k] > size) &&
            !fail_outside(expansion, table, indices[k], size, span))
            return NULL;
    }
    const bool is_row = count < (int)value->rank;
    if (is_row && !expansion_charge(expansion, span, value->columns))
        return NULL;
    Value *entry =
        value_new(is_row ? RANK_VECTOR : RANK_SCALAR, is_row ? value->columns : 1, 1, span);
    for (int j = 0; j < entry->rows; j++)
        sparse_append_all(&entry->at[j],
                          &value->at[(places[0] - 1) * value->columns + places[1] - 1 + j]);
    return entry;
}

/* x[1,2] is x12 in a text that writes it so. */
static char *name_as_written(const Expansion *expansion, const char *stem, const Index *indices,
                             int count)
{
    char *name = member_name(stem, indices, count);
    if (count == 1 && !indices[0].word)
        return name;
    char compact[LONGEST_STEM];
    size_t length = 0;
    for (const char *p = name; *p && length + 1 < sizeof compact; p++)
        if (*p != '_')
            compact[length++] = *p;
    compact[length] = '\0';
    if (length != strlen(stem) + (size_t)count || !syntax_find(expansion->syntax, compact) ||
        syntax_find(expansion->syntax, name))
        return name;
    g_free(name);
    return g_strdup(compact);
}

static Value *evaluate_member(Expansion *expansion, const char *stem, const Index *indices,
                              int count, Span span)
{
    Definition *table = expansion_find_table(expansion, stem, (guint)count);
    Definition *other = table ? table : expansion_find_definition(expansion, stem);
    if (other && !(other->is_being_found && node_holds(other->body, NODE_MATRIX)))
        return evaluate_entry(expansion, other, indices, count, span);
    bool has_free_index = false;
    for (int k = 0; k < count; k++) {
        if (indices[k].number < 0)
            return expansion_fail(expansion, span, _("“%s” works out to a negative subscript."));
        has_free_index |= indices[k].word && indices[k].number == 0 &&
                          expansion_may_be_index(expansion, indices[k].word) &&
                          !g_hash_table_contains(expansion->elements, indices[k].word);
    }
    g_autofree char *name = name_as_written(expansion, stem, indices, count);
    if (expansion_find_definition(expansion, name))
        return evaluate_name(expansion, name, span);
    if (!has_free_index)
        return expansion_lacks_member(expansion, stem, name)
                   ? value_new_number(0, span)
                   : evaluate_member_variable(expansion, name, span);
    Value *value = evaluate_variable(expansion, name, span);
    if (value && value->rank == RANK_SCALAR)
        expansion_usage(expansion, terms_as_variable(value->at))->has_free_index = true;
    return value;
}

Value *evaluate_subscripted(Expansion *expansion, const Subscripted *split, Span span)
{
    Index indices[MOST_SUBSCRIPTS] = {{0}};
    int count = (int)split->subscripts->len;
    for (int k = 0; k < count; k++) {
        const char *subscript = split->subscripts->pdata[k];
        if (g_ascii_isdigit(*subscript) && strlen(subscript) > MOST_DIGITS)
            return expansion_fail(expansion, span, _("“%s” has too long a subscript."));
        if (g_ascii_isdigit(*subscript))
            indices[k] = (Index){strtol(subscript, NULL, 10)};
        else if (!evaluate_index_name(expansion, subscript, span, &indices[k]))
            return NULL;
    }
    /* A_12 is in the first row and the second column. */
    const Definition *table = expansion_find_table(expansion, split->stem, 0);
    if (table && table->value && table->value->rank == RANK_MATRIX && count == 1 &&
        indices[0].number > 10 && indices[0].number < 100 &&
        g_ascii_isdigit(*(const char *)split->subscripts->pdata[0])) {
        indices[count++] = (Index){indices[0].number % 10};
        indices[0].number /= 10;
    }
    return evaluate_member(expansion, split->stem, indices, count, span);
}

Value *evaluate_subscript(Expansion *expansion, const Node *node)
{
    Index indices[MOST_SUBSCRIPTS] = {{0}};
    int count = 0;
    for (const Node *subscript = node->first->next; subscript; subscript = subscript->next) {
        if (count == MOST_SUBSCRIPTS)
            return expansion_fail(expansion, node->span,
                                  _("“%s” is past the limit of 8 subscripts."));
        if (!evaluate_index(expansion, subscript, &indices[count++]))
            return NULL;
    }
    return evaluate_member(expansion, node->first->symbol->name, indices, count, node->span);
}

int expansion_table_size(const Expansion *expansion, const Subscripted *entry, guint place)
{
    const Definition *table = expansion_find_table(expansion, entry->stem, entry->subscripts->len);
    if (!table || !table->value || entry->subscripts->len > (guint)table->value->rank)
        return NONE;
    return place == 0 ? table->value->rows : table->value->columns;
}
