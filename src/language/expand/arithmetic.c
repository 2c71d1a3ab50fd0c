/* Sums and products of values, and the sizes that they need. */
#include "language/expand/expansion.h"
#include "language/number.h"

static Span span_over(const Value *left, const Value *right)
{
    return (Span){MIN(left->span.start, right->span.start), MAX(left->span.end, right->span.end)};
}

static bool check_digits(Expansion *expansion, const Sparse *terms, Span span)
{
    for (int k = 0; k < terms->length; k++)
        if (!lpp_number_fits(terms->entries[k].value))
            return expansion_fail_limit(
                expansion, span, _("This works out to a number past the limit of 1,000 digits."));
    return true;
}

static char *describe_size(const Value *value)
{
    return value->rank == RANK_MATRIX ? g_strdup_printf("%d × %d", value->rows, value->columns)
                                      : g_strdup_printf("%d", value->rows);
}

static void *fail_sizes(Expansion *expansion, const Value *left, const Value *right)
{
    g_autofree char *first = span_excerpt(expansion->syntax->text, left->span);
    g_autofree char *second = span_excerpt(expansion->syntax->text, right->span);
    g_autofree char *first_size = describe_size(left);
    g_autofree char *second_size = describe_size(right);
    findings_fail(&expansion->findings, right->span,
                  _("The sizes do not fit: “%s” has size %s, but “%s” has size %s."), first,
                  first_size, second, second_size);
    return NULL;
}

/* Whether any of the scalar's variables turns out to be a vector of that length. */
static bool learn_lengths(Expansion *expansion, const Sparse *terms, int length, GPtrArray *stems)
{
    bool has_vector = false;
    for (int k = 0; k < terms->length; k++) {
        char *stem = expansion_learn_length(expansion, terms->entries[k].index, length);
        has_vector = has_vector || stem;
        g_ptr_array_add(stems, stem);
    }
    return has_vector;
}

/* Makes a vector of the scalar, if it has a variable that can be one, or if it may be repeated.
 * Else it is left as it is. Returns false after an error. */
static bool spread(Expansion *expansion, Value **scalar, int length, bool may_repeat)
{
    Sparse *terms = (*scalar)->at;
    g_autoptr(GPtrArray) stems = g_ptr_array_new_with_free_func(g_free);
    sparse_tidy(terms, 0);
    const bool is_short =
        terms->length < 2 || terms->entries[terms->length - 2].index <= CONSTANT_TERM;
    if (!learn_lengths(expansion, terms, length, stems) && !(may_repeat && is_short))
        return true;
    if (!expansion_charge(expansion, (*scalar)->span, (double)length * terms->length))
        return false;
    g_autoptr(Value) vector = value_new(RANK_VECTOR, length, 1, (*scalar)->span);
    for (int i = 0; i < length; i++) {
        for (int k = 0; k < terms->length; k++) {
            g_autofree char *name =
                stems->pdata[k] ? member_name(stems->pdata[k], &(Index){i + 1}, 1) : NULL;
            const int index = name ? expansion_use_variable(expansion, name, vector->span)
                                   : terms->entries[k].index;
            if (name && index == NONE)
                return false;
            mpq_set(sparse_append(&vector->at[i], index), terms->entries[k].value);
        }
        sparse_tidy(&vector->at[i], 0);
    }
    value_free(*scalar);
    *scalar = g_steal_pointer(&vector);
    return true;
}

bool value_conform(Expansion *expansion, Value **left, Value **right)
{
    if (value_size(*left) == 1 && value_size(*right) == 1)
        return true;
    Value **scalar = (*left)->rank == RANK_SCALAR ? left : right;
    const Value *other = scalar == left ? *right : *left;
    if ((*scalar)->rank == RANK_SCALAR && other->rank == RANK_VECTOR &&
        !spread(expansion, scalar, other->rows, true))
        return false;
    return ((*left)->rows == (*right)->rows && (*left)->columns == (*right)->columns) ||
           fail_sizes(expansion, *left, *right);
}

Value *value_add(Expansion *expansion, Value *sum, Value *summand)
{
    g_autoptr(Value) left = sum;
    g_autoptr(Value) right = summand;
    if (!left || !right || !value_conform(expansion, &left, &right))
        return NULL;
    left->rank = MAX(left->rank, right->rank);
    left->span = span_over(left, right);
    for (int k = 0; k < value_size(left); k++) {
        Sparse *terms = &left->at[k];
        /* Tidying before it grows keeps x + x + … in little memory, and its sum within the limit.
         */
        const bool is_full =
            terms->length >= LIMIT_DIGITS && terms->length + right->at[k].length > terms->capacity;
        if (is_full) {
            sparse_tidy(terms, 0);
            sparse_reserve(terms, 2 * terms->length + LIMIT_DIGITS);
        }
        if (is_full && !check_digits(expansion, terms, left->span))
            return NULL;
        terms_move(terms, &right->at[k]);
    }
    return g_steal_pointer(&left);
}

Value *value_tidy(Expansion *expansion, Value *value)
{
    g_autoptr(Value) tidy = value;
    for (int k = 0; tidy && k < value_size(tidy); k++) {
        sparse_tidy(&tidy->at[k], 0);
        if (!check_digits(expansion, &tidy->at[k], tidy->span))
            return NULL;
    }
    return g_steal_pointer(&tidy);
}

void value_negate(Value *value)
{
    for (int k = 0; value && k < value_size(value); k++)
        sparse_negate(&value->at[k]);
}

bool value_get_number(Expansion *expansion, mpq_ptr number, const Value *value, const char *format)
{
    if (!value)
        return false;
    if (value_size(value) != 1 || value_has_variables(value))
        return expansion_fail(expansion, value->span, format);
    expansion_trace_curve(expansion, value->at);
    sparse_get(number, value->at, CONSTANT_TERM);
    return true;
}

/* (1/f)′ = −f′/f² */
Value *value_invert(Expansion *expansion, Value *value, Span quotient)
{
    g_autoptr(Value) inverse = value;
    g_auto(mpq_t) number = RATIONAL_ZERO;
    if (inverse && value_has_variables(inverse))
        return expansion_fail(expansion, quotient,
                              _("“%s” divides by a variable, which is not linear."));
    if (!value_get_number(expansion, number, inverse,
                          _("Nothing can be divided by “%s”, which is not one number.")))
        return NULL;
    if (rational_is_zero(number))
        return expansion_fail(expansion, quotient, _("This divides by zero."));
    mpq_mul(number, number, number);
    mpq_inv(number, number);
    sparse_scale(inverse->at, number);
    for (int k = 0; k + 1 < inverse->at->length; k++)
        mpq_neg(inverse->at->entries[k].value, inverse->at->entries[k].value);
    return g_steal_pointer(&inverse);
}

/* Products */

static void add_product(Expansion *expansion, Sparse *sum, const Sparse *a, const Sparse *b)
{
    if (a->length == 0 || b->length == 0)
        return;
    const bool scales_a = terms_have_variables(a);
    Sparse product = {0};
    sparse_append_all(&product, scales_a ? a : b);
    expansion_scale(expansion, &product, scales_a ? b : a);
    terms_move(sum, &product);
    sparse_clear(&product);
}

static Value *multiply_by_scalar(Expansion *expansion, Value **many, const Value *scalar)
{
    if (value_size(*many) > 1 &&
        !expansion_charge(expansion, span_over(*many, scalar),
                          (double)value_size(*many) * MAX(scalar->at->length, 1)))
        return NULL;
    for (int k = 0; k < value_size(*many); k++) {
        Sparse *entry = &(*many)->at[k];
        if (terms_have_variables(scalar->at)) {
            Sparse product = {0};
            add_product(expansion, &product, entry, scalar->at);
            sparse_clear(entry);
            *entry = product;
        } else {
            expansion_scale(expansion, entry, scalar->at);
        }
        if (!check_digits(expansion, entry, span_over(*many, scalar)))
            return NULL;
    }
    (*many)->rank = MAX((*many)->rank, scalar->rank);
    return g_steal_pointer(many);
}

static double count_terms(const Value *value)
{
    double count = 0;
    for (int k = 0; k < value_size(value); k++)
        count += MAX(1, value->at[k].length - terms_count_rates(&value->at[k]));
    return count;
}

/* A vector is a row on the left, and a column on the right. The product of two stays a vector of
 * one entry while it has variables, so that it is not repeated to fit a longer one. */
static Value *multiply_matrices(Expansion *expansion, const Value *left, const Value *right)
{
    const int rows = left->rank == RANK_MATRIX ? left->rows : 1;
    const int inner = value_size(left) / rows;
    const int columns = right->columns;
    if (inner != right->rows)
        return fail_sizes(expansion, left, right);
    const Span span = span_over(left, right);
    if (!expansion_charge(expansion, span,
                          MAX(count_terms(left) * columns, count_terms(right) * rows)))
        return NULL;
    const bool is_matrix = left->rank == RANK_MATRIX && right->rank == RANK_MATRIX;
    Value *product = is_matrix ? value_new(RANK_MATRIX, rows, columns, span)
                               : value_new(RANK_VECTOR, rows * columns, 1, span);
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++)
            for (int k = 0; k < inner; k++)
                add_product(expansion, &product->at[i * columns + j], &left->at[i * inner + k],
                            &right->at[k * columns + j]);
    product = value_tidy(expansion, product);
    if (product && value_size(product) == 1 && !value_has_variables(product))
        product->rank = RANK_SCALAR;
    return product;
}

/* 1ᵀx */
static Value *add_up(Expansion *expansion, Value *vector)
{
    for (int k = 0; vector->rank == RANK_SCALAR && k < vector->at->length; k++)
        g_free(expansion_learn_length(expansion, vector->at->entries[k].index, 0));
    Value *sum = value_new(RANK_VECTOR, 1, 1, vector->span);
    for (int k = 0; k < value_size(vector); k++)
        terms_move(sum->at, &vector->at[k]);
    return value_tidy(expansion, sum);
}

Value *value_multiply(Expansion *expansion, Value *first, Value *second)
{
    g_autoptr(Value) left = first;
    g_autoptr(Value) right = second;
    if (!left || !right)
        return NULL;
    const Span span = span_over(left, right);
    const bool left_varies = value_has_variables(left);
    if (left_varies && value_has_variables(right))
        return expansion_fail(
            expansion, span,
            _("“%s” multiplies variables, which is not linear. Is a + or a − missing?"));
    Value **varying = left_varies ? &left : &right;
    const Value *constant = left_varies ? right : left;
    if (constant->rows == 0 && (*varying)->rank != RANK_MATRIX)
        return add_up(expansion, *varying);
    if (left->rows == 0 || right->rows == 0)
        return fail_sizes(expansion, left, right);
    if ((*varying)->rank == RANK_SCALAR && constant->rank != RANK_SCALAR &&
        !spread(expansion, varying,
                constant->rank == RANK_MATRIX && !left_varies ? constant->columns : constant->rows,
                false))
        return NULL;
    if ((*varying)->rank == RANK_SCALAR && constant->rank == RANK_MATRIX &&
        value_has_variables(*varying))
        return fail_sizes(expansion, left, right);

    expansion->multiplies_matrices |=
        constant->rank != RANK_SCALAR && value_has_variables(*varying);
    Value *product = NULL;
    if (value_size(left) == 1 && (value_size(right) > 1 || !left_varies))
        product = multiply_by_scalar(expansion, &right, left);
    else if (value_size(right) == 1)
        product = multiply_by_scalar(expansion, &left, right);
    else
        product = multiply_matrices(expansion, left, right);
    if (product)
        product->span = span;
    return product;
}
