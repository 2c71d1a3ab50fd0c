#include "base/vector.h"

#include <stdlib.h>

Vector *vector_new(int length)
{
    g_assert(length >= 0);
    Vector *vector = g_malloc(sizeof(Vector) + (size_t)length * sizeof(mpq_t));
    vector->length = length;
    for (int i = 0; i < length; i++)
        mpq_init(vector->at[i]);
    return vector;
}

Vector *vector_new_unit(int length, int index)
{
    g_assert(index >= 0 && index < length);
    Vector *vector = vector_new(length);
    mpq_set_ui(vector->at[index], 1, 1);
    return vector;
}

Vector *vector_copy(const Vector *vector)
{
    Vector *copy = vector_new(vector->length);
    for (int i = 0; i < vector->length; i++)
        if (!rational_is_zero(vector->at[i]))
            mpq_set(copy->at[i], vector->at[i]);
    return copy;
}

void vector_free(Vector *vector)
{
    if (!vector)
        return;
    for (int i = 0; i < vector->length; i++)
        mpq_clear(vector->at[i]);
    g_free(vector);
}

GPtrArray *vector_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)vector_free);
}

bool vector_is_zero(const Vector *vector)
{
    for (int i = 0; i < vector->length; i++)
        if (!rational_is_zero(vector->at[i]))
            return false;
    return true;
}

int vector_compare(const Vector *a, const Vector *b)
{
    g_assert(a->length == b->length);
    int order = 0;
    for (int i = 0; i < a->length && order == 0; i++)
        order = rational_compare(a->at[i], b->at[i]);
    return order;
}

void vector_dot(mpq_ptr result, const Vector *a, const Vector *b)
{
    g_assert(a->length == b->length);
    mpq_set_ui(result, 0, 1);
    for (int i = 0; i < a->length; i++)
        rational_add_product(result, a->at[i], b->at[i]);
}

void vector_scale(Vector *vector, mpq_srcptr factor)
{
    if (rational_equals_int(factor, 1))
        return;
    for (int i = 0; i < vector->length; i++)
        if (!rational_is_zero(vector->at[i]))
            mpq_mul(vector->at[i], vector->at[i], factor);
}

void vector_negate(Vector *vector)
{
    for (int i = 0; i < vector->length; i++)
        mpq_neg(vector->at[i], vector->at[i]);
}

void vector_add_multiple(Vector *vector, mpq_srcptr factor, const Vector *other)
{
    g_assert(vector->length == other->length);
    for (int i = 0; i < vector->length; i++)
        rational_add_product(vector->at[i], factor, other->at[i]);
}

void vector_make_primitive(Vector *vector)
{
    g_auto(mpq_t) unit = RATIONAL_ZERO;
    for (int i = 0; i < vector->length; i++)
        rational_gcd(unit, unit, vector->at[i]);
    if (rational_is_zero(unit) || rational_equals_int(unit, 1))
        return;
    mpq_inv(unit, unit);
    vector_scale(vector, unit);
}

int vector_list_reduce(GPtrArray *rows)
{
    Vector **row = (Vector **)rows->pdata;
    const int count = (int)rows->len;
    g_auto(mpq_t) factor = RATIONAL_ZERO;
    int rank = 0;
    for (int column = 0; rank < count && column < row[0]->length; column++) {
        int found = rank;
        while (found < count && rational_is_zero(row[found]->at[column]))
            found++;
        if (found == count)
            continue;
        Vector *pivot = row[found];
        row[found] = row[rank];
        row[rank++] = pivot;
        mpq_inv(factor, pivot->at[column]);
        vector_scale(pivot, factor);
        for (int i = 0; i < count; i++) {
            mpq_neg(factor, row[i]->at[column]);
            if (row[i] != pivot && !rational_is_zero(factor))
                vector_add_multiple(row[i], factor, pivot);
        }
    }
    return rank;
}

Sparse *sparse_new(void)
{
    return g_new0(Sparse, 1);
}

Sparse *sparse_new_unit(int index)
{
    g_assert(index >= 0);
    Sparse *unit = sparse_new();
    mpq_set_ui(sparse_append(unit, index), 1, 1);
    return unit;
}

Sparse *sparse_new_from_vector(const Vector *vector)
{
    Sparse *sparse = sparse_new();
    for (int i = 0; i < vector->length; i++)
        if (!rational_is_zero(vector->at[i]))
            mpq_set(sparse_append(sparse, i), vector->at[i]);
    return sparse;
}

Sparse *sparse_copy(const Sparse *sparse)
{
    Sparse *copy = sparse_new();
    sparse_append_all(copy, sparse);
    return copy;
}

void sparse_clear(Sparse *sparse)
{
    sparse_truncate(sparse, 0);
    g_free(sparse->entries);
    *sparse = (Sparse){0};
}

void sparse_free(Sparse *sparse)
{
    if (sparse)
        sparse_clear(sparse);
    g_free(sparse);
}

void sparse_reserve(Sparse *sparse, int capacity)
{
    if (capacity <= sparse->capacity)
        return;
    sparse->capacity = MAX(capacity, 2 * sparse->capacity);
    sparse->entries = g_renew(Entry, sparse->entries, sparse->capacity);
}

void sparse_append_all(Sparse *sparse, const Sparse *other)
{
    sparse_reserve(sparse, sparse->length + other->length);
    for (int k = 0; k < other->length; k++)
        mpq_set(sparse_append(sparse, other->entries[k].index), other->entries[k].value);
}

void sparse_move_all(Sparse *sparse, Sparse *other)
{
    g_assert(sparse != other);
    sparse_reserve(sparse, sparse->length + other->length);
    for (int k = 0; k < other->length; k++)
        sparse->entries[sparse->length++] = other->entries[k];
    other->length = 0;
}

mpq_ptr sparse_append(Sparse *sparse, int index)
{
    sparse_reserve(sparse, MAX(2, sparse->length + 1));
    Entry *entry = &sparse->entries[sparse->length++];
    entry->index = index;
    mpq_init(entry->value);
    return entry->value;
}

GPtrArray *sparse_list_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)sparse_free);
}

void sparse_swap(Sparse *a, Sparse *b)
{
    const Sparse kept = *a;
    *a = *b;
    *b = kept;
}

void sparse_truncate(Sparse *sparse, int length)
{
    g_assert(length >= 0);
    while (sparse->length > length)
        mpq_clear(sparse->entries[--sparse->length].value);
}

static int compare_entries(const void *a, const void *b)
{
    return ((const Entry *)a)->index - ((const Entry *)b)->index;
}

void sparse_tidy(Sparse *sparse, int from)
{
    g_assert(from >= 0 && from <= sparse->length);
    Entry *entries = sparse->entries;
    int sorted = from + 1;
    while (sorted < sparse->length && entries[sorted - 1].index <= entries[sorted].index)
        sorted++;
    if (sorted < sparse->length)
        qsort(entries + from, (size_t)(sparse->length - from), sizeof(Entry), compare_entries);

    int kept = from;
    for (int k = from; k < sparse->length;) {
        Entry sum = entries[k++];
        for (; k < sparse->length && entries[k].index == sum.index; k++) {
            mpq_add(sum.value, sum.value, entries[k].value);
            mpq_clear(entries[k].value);
        }
        if (rational_is_zero(sum.value))
            mpq_clear(sum.value);
        else
            entries[kept++] = sum;
    }
    sparse->length = kept;
}

void sparse_scale(Sparse *sparse, mpq_srcptr factor)
{
    for (int k = 0; k < sparse->length; k++)
        mpq_mul(sparse->entries[k].value, sparse->entries[k].value, factor);
}

void sparse_negate(Sparse *sparse)
{
    for (int k = 0; k < sparse->length; k++)
        mpq_neg(sparse->entries[k].value, sparse->entries[k].value);
}

void sparse_add_multiple(Sparse *sparse, mpq_srcptr factor, const Sparse *other)
{
    g_assert(sparse != other);
    for (int k = 0; k < other->length; k++)
        mpq_mul(sparse_append(sparse, other->entries[k].index), factor, other->entries[k].value);
    sparse_tidy(sparse, 0);
}

void sparse_get(mpq_ptr result, const Sparse *sparse, int index)
{
    const Entry key = {.index = index};
    const Entry *entry = NULL;
    if (sparse->length > 0)
        entry = bsearch(&key, sparse->entries, (size_t)sparse->length, sizeof key, compare_entries);
    if (entry)
        mpq_set(result, entry->value);
    else
        mpq_set_ui(result, 0, 1);
}

bool sparse_is_tidy(const Sparse *sparse)
{
    for (int k = 0; k < sparse->length; k++)
        if (rational_is_zero(sparse->entries[k].value) ||
            (k > 0 && sparse->entries[k - 1].index >= sparse->entries[k].index))
            return false;
    return true;
}

bool sparse_fits(const Sparse *sparse, int length)
{
    for (int k = 0; k < sparse->length; k++)
        if (sparse->entries[k].index < 0 || sparse->entries[k].index >= length)
            return false;
    return true;
}

bool sparse_is_moderate(const Sparse *sparse)
{
    for (int k = 0; k < sparse->length; k++)
        if (!rational_is_moderate(sparse->entries[k].value))
            return false;
    return true;
}

bool sparse_equal(const Sparse *a, const Sparse *b)
{
    if (a->length != b->length)
        return false;
    for (int k = 0; k < a->length; k++)
        if (a->entries[k].index != b->entries[k].index ||
            !mpq_equal(a->entries[k].value, b->entries[k].value))
            return false;
    return true;
}

void sparse_dot(mpq_ptr result, const Sparse *sparse, const Vector *vector)
{
    g_assert(sparse_fits(sparse, vector->length));
    mpq_set_ui(result, 0, 1);
    for (int k = 0; k < sparse->length; k++)
        rational_add_product_unreduced(result, sparse->entries[k].value,
                                       vector->at[sparse->entries[k].index]);
    rational_reduce(result);
}

void sparse_add_to(Vector *vector, mpq_srcptr factor, const Sparse *sparse)
{
    g_assert(sparse_fits(sparse, vector->length));
    for (int k = 0; k < sparse->length; k++)
        rational_add_product(vector->at[sparse->entries[k].index], factor,
                             sparse->entries[k].value);
}

Vector *sparse_to_vector(const Sparse *sparse, int length)
{
    g_assert(sparse_fits(sparse, length));
    Vector *vector = vector_new(length);
    for (int k = 0; k < sparse->length; k++)
        mpq_set(vector->at[sparse->entries[k].index], sparse->entries[k].value);
    return vector;
}

bool indices_contain(const GArray *list, int value)
{
    for (guint k = 0; k < list->len; k++)
        if (g_array_index(list, int, k) == value)
            return true;
    return false;
}
