/* Vectors and matrices that are written out, and lists of variables. */
#include "language/expand/expansion.h"
#include "language/names.h"

#include <string.h>

static GPtrArray *value_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)value_free);
}

static Value *concatenate(const GPtrArray *parts, Rank rank, int columns, Span span)
{
    int size = 0;
    for (guint k = 0; k < parts->len; k++)
        size += value_size(parts->pdata[k]);
    Value *whole = value_new(rank, size / columns, columns, span);
    Sparse *entry = whole->at;
    for (guint k = 0; k < parts->len; k++) {
        Value *part = parts->pdata[k];
        for (int i = 0; i < value_size(part); i++)
            sparse_swap(entry++, &part->at[i]);
    }
    return whole;
}

/* The length of the name without the number that ends it. */
static size_t stem_length(const char *name)
{
    size_t length = strlen(name);
    while (length > 0 && g_ascii_isdigit(name[length - 1]))
        length--;
    return length;
}

/* The name that stands at one end of the dots, with any subscript worked out; else NULL. */
static char *name_at_end(Expansion *expansion, const Node *node)
{
    const Node *name = node && node->kind == NODE_PRODUCT && !node->first->next && !node->is_negated
                           ? node->first
                           : node;
    if (name && name->kind == NODE_NAME &&
        stem_length(name->symbol->key) < strlen(name->symbol->key))
        return g_strdup(name->symbol->key);
    if (!name || (name->kind != NODE_SUBSCRIPT && name->kind != NODE_NAME))
        return NULL;
    const char *letter =
        name->kind == NODE_NAME ? name->symbol->key + strlen(name->symbol->key) - 1 : "";
    const Definition *size = expansion_find_definition(expansion, letter);
    if (name->kind == NODE_NAME && !size)
        return g_strdup(name->symbol->key);
    g_autoptr(Value) value = evaluate(expansion, name);
    const int variable = value && value_size(value) == 1 ? terms_as_variable(value->at) : NONE;
    return variable == NONE ? NULL
                            : lpp_name_key(problem_variable(expansion->problem, variable)->name);
}

/* x1, ..., xn goes on to the end of the family. */
static guint64 find_last_number(Expansion *expansion, const char *stem, const char *last)
{
    const char *ending = last + strlen(stem);
    if (!g_str_has_prefix(last, stem))
        return 0;
    if (stem_length(last) == strlen(stem))
        return g_ascii_strtoull(ending, NULL, 10);
    ending += *ending == '_';
    if (!g_ascii_isalpha(ending[0]) || ending[1] != '\0')
        return 0;
    expansion->has_asked = true;
    const Family *family = g_hash_table_lookup(expansion->known->families, stem);
    guint64 greatest = 0;
    for (guint k = 0; family && k < family->members->len; k++) {
        const char *name = ((const Variable *)family->members->pdata[k])->name;
        greatest = MAX(greatest, g_ascii_strtoull(name + stem_length(name), NULL, 10));
    }
    return greatest + 1;
}

bool expansion_ends_family(const Expansion *expansion, const Node *last)
{
    const Node *name = last->kind == NODE_PRODUCT ? last->first : last;
    if (name->kind != NODE_NAME)
        return false;
    const char *letter = name->symbol->key + strlen(name->symbol->key) - 1;
    return g_ascii_isalpha(*letter) && !expansion_find_definition(expansion, letter);
}

/* x2, x4, …, x10 goes in steps of 2, and x11, …, x31 goes down a column. */
static guint64 find_step(Expansion *expansion, const Node *earlier, const char *stem, guint64 first,
                         guint64 last)
{
    g_autofree char *name = name_at_end(expansion, earlier);
    const guint64 number = name && stem_length(name) == strlen(stem) && g_str_has_prefix(name, stem)
                               ? g_ascii_strtoull(name + strlen(stem), NULL, 10)
                               : first;
    if (number < first && (last - first) % (first - number) == 0)
        return first - number;
    g_autofree char *lowest = g_strconcat(stem, "1", NULL);
    return first > 10 && last < 100 && (last - first) % 10 == 0 &&
                   !syntax_find(expansion->syntax, lowest)
               ? 10
               : 1;
}

Value *evaluate_dots(Expansion *expansion, const Node *earlier, const Node *before,
                     const Node *dots)
{
    g_autofree char *from = name_at_end(expansion, before);
    g_autofree char *to = name_at_end(expansion, dots->next);
    g_autofree char *stem = from ? g_strndup(from, stem_length(from)) : NULL;
    const guint64 first = from ? g_ascii_strtoull(from + strlen(stem), NULL, 10) : 0;
    const guint64 last = from && to ? find_last_number(expansion, stem, to) : 0;
    if (!from || !from[strlen(stem)] || last == 0 ||
        (last <= first && !expansion_ends_family(expansion, dots->next)))
        return expansion_fail(expansion, dots->span,
                              _("Dots need numbered names on both sides, as in x1, ..., x5. For a "
                                "longer sum, write sum(j in 1..5) c[j] x[j]."));
    /* x11, ..., x34 has two subscripts, so there is no x20. */
    g_autofree char *lowest = g_strconcat(stem, "1", NULL);
    const bool has_two_subscripts =
        first == 11 && last > 20 && last < 100 && !syntax_find(expansion->syntax, lowest);
    g_autoptr(GPtrArray) members = value_list_new();
    const bool is_open = expansion_ends_family(expansion, dots->next);
    const guint64 step = is_open ? 1 : find_step(expansion, earlier, stem, first, last);
    for (guint64 number = first + step; number < last; number += step) {
        g_autofree char *name = g_strdup_printf("%s%" G_GUINT64_FORMAT, stem, number);
        if (has_two_subscripts && step == 1 && !syntax_find(expansion->syntax, name))
            continue;
        Value *member = expansion_charge(expansion, dots->span, 1)
                            ? evaluate_member_variable(expansion, name, dots->span)
                            : NULL;
        if (!member)
            return NULL;
        g_ptr_array_add(members, member);
    }
    return concatenate(members, RANK_VECTOR, 1, dots->span);
}

static Value *evaluate_entry(Expansion *expansion, const Node *entry)
{
    const bool is_traced = expansion->is_traced;
    const bool is_literal = expansion->trace && !expansion->trace->name &&
                            !node_holds(entry, NODE_NAME) && !node_holds(entry, NODE_MATRIX);
    expansion->is_traced = is_traced && !is_literal;
    Value *value = evaluate_as_data(expansion, entry);
    expansion->is_traced = is_traced;
    if (is_literal)
        expansion_trace_literal(expansion, value, LITERAL_ENTRY);
    return value;
}

static bool add_entries(Expansion *expansion, GPtrArray *values, const Node *first)
{
    for (const Node *entry = first, *last = NULL, *earlier = NULL; entry;
         earlier = last, last = entry, entry = entry->next) {
        if (entry->kind == NODE_QUANTIFIER ||
            (last && last->kind == NODE_DOTS && expansion_ends_family(expansion, entry)))
            continue;
        Value *value = entry->kind == NODE_DOTS ? evaluate_dots(expansion, earlier, last, entry)
                                                : evaluate_entry(expansion, entry);
        if (!value)
            return false;
        g_ptr_array_add(values, value);
        if (value->rank == RANK_MATRIX)
            return expansion_fail(expansion, value->span,
                                  _("The matrix “%s” cannot be an entry. Write its numbers out."));
    }
    return true;
}

Value *evaluate_entries(Expansion *expansion, const Node *first)
{
    g_autoptr(GPtrArray) values = value_list_new();
    return add_entries(expansion, values, first) ? concatenate(values, RANK_VECTOR, 1, first->span)
                                                 : NULL;
}

/* In [[1, 4], [1, 1]], each entry is a row. */
static bool is_nested(const Node *list)
{
    const Node *entry = node_unwrap(list->first);
    return entry->kind == NODE_MATRIX || entry->kind == NODE_EITHER;
}

Value *evaluate_matrix(Expansion *expansion, const Node *matrix)
{
    g_autoptr(GPtrArray) rows = value_list_new();
    for (const Node *list = matrix->first; list; list = list->next) {
        Value *row = is_nested(list) ? NULL : evaluate(expansion, list);
        if (row)
            g_ptr_array_add(rows, row);
        else if (!is_nested(list) || !add_entries(expansion, rows, list->first))
            return NULL;
    }
    const int columns = value_size(rows->pdata[0]);
    for (guint k = 1; k < rows->len; k++) {
        const Value *row = rows->pdata[k];
        if (row->rows != columns) {
            findings_fail(&expansion->findings, row->span,
                          _("The sizes do not fit: row %u of this matrix has length %d, but its "
                            "first row has length %d."),
                          k + 1, row->rows, columns);
            return NULL;
        }
    }
    expansion->saw_vector = true;
    return rows->len == 1 || columns <= 1 ? concatenate(rows, RANK_VECTOR, 1, matrix->span)
                                          : concatenate(rows, RANK_MATRIX, columns, matrix->span);
}
