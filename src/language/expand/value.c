/* Numbers, vectors and matrices whose entries are linear expressions. */
#include "language/expand/expansion.h"

#include <string.h>

Value *value_new(Rank rank, int rows, int columns, Span span)
{
    g_assert(rank == RANK_MATRIX || columns == 1);
    g_assert(rank != RANK_SCALAR || rows == 1);
    const size_t size = (size_t)rows * (size_t)columns * sizeof(Sparse);
    Value *value = g_malloc(sizeof(Value) + size);
    *value = (Value){rank, rows, columns, span};
    memset(value->at, 0, size);
    return value;
}

Value *value_new_number(long number, Span span)
{
    Value *value = value_new(RANK_SCALAR, 1, 1, span);
    if (number != 0)
        mpq_set_si(sparse_append(value->at, CONSTANT_TERM), number, 1);
    return value;
}

Value *value_copy(const Value *value)
{
    Value *copy = value_new(value->rank, value->rows, value->columns, value->span);
    for (int k = 0; k < value_size(value); k++)
        sparse_append_all(&copy->at[k], &value->at[k]);
    return copy;
}

void value_free(Value *value)
{
    for (int k = 0; value && k < value_size(value); k++)
        sparse_clear(&value->at[k]);
    g_free(value);
}

bool terms_have_variables(const Sparse *terms)
{
    return terms->length > 0 && terms->entries[terms->length - 1].index > CONSTANT_TERM;
}

bool value_has_variables(const Value *value)
{
    for (int k = 0; k < value_size(value); k++)
        if (terms_have_variables(&value->at[k]))
            return true;
    return false;
}

int terms_count_rates(const Sparse *terms)
{
    int count = 0;
    while (count < terms->length && terms->entries[count].index < CONSTANT_TERM)
        count++;
    return count;
}

bool value_is_zero(const Value *value)
{
    for (int k = 0; k < value_size(value); k++)
        if (terms_count_rates(&value->at[k]) < value->at[k].length)
            return false;
    return true;
}

int terms_as_variable(const Sparse *terms)
{
    if (!terms_have_variables(terms))
        return NONE;
    const Entry *term = &terms->entries[terms->length - 1];
    return terms_count_rates(terms) == terms->length - 1 && term->index < FIRST_PIECEWISE_TERM &&
                   rational_equals_int(term->value, 1)
               ? term->index
               : NONE;
}

void terms_move(Sparse *sum, Sparse *terms)
{
    if (sum->length == 0)
        sparse_swap(sum, terms);
    else
        sparse_move_all(sum, terms);
}

Value *value_repeat(Expansion *expansion, Value *given, int length)
{
    g_autoptr(Value) scalar = given;
    if (scalar->at->length > 1 &&
        !expansion_charge(expansion, scalar->span, (double)length * scalar->at->length))
        return NULL;
    Value *vector = value_new(RANK_VECTOR, length, 1, scalar->span);
    for (int k = 0; k < length; k++)
        sparse_append_all(&vector->at[k], scalar->at);
    return vector;
}

Value *value_transpose(Value *value)
{
    if (!value || value->rank != RANK_MATRIX)
        return value;
    Value *transpose = value_new(RANK_MATRIX, value->columns, value->rows, value->span);
    for (int i = 0; i < value->rows; i++)
        for (int j = 0; j < value->columns; j++)
            sparse_swap(&transpose->at[j * value->rows + i], &value->at[i * value->columns + j]);
    value_free(value);
    return transpose;
}
