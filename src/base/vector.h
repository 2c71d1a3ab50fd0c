/* Dense and sparse vectors of exact numbers. */
#pragma once

#include "base/rational.h"

typedef struct {
    int length;
    mpq_t at[];
} Vector;

Vector *vector_new(int length);
Vector *vector_new_unit(int length, int index);
Vector *vector_copy(const Vector *vector);
void vector_free(Vector *vector);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Vector, vector_free)

/* An array that owns its vectors. */
GPtrArray *vector_list_new(void);

bool vector_is_zero(const Vector *vector);
/* Lexicographic order. */
int vector_compare(const Vector *a, const Vector *b);
void vector_dot(mpq_ptr result, const Vector *a, const Vector *b);
void vector_scale(Vector *vector, mpq_srcptr factor);
void vector_negate(Vector *vector);
void vector_add_multiple(Vector *vector, mpq_srcptr factor, const Vector *other);
/* Scales by the positive number that leaves coprime integers. */
void vector_make_primitive(Vector *vector);

/* Brings the rows to reduced echelon form, looking for pivots from the first column on, and
 * returns the rank. The rows from the rank on end as zero. */
int vector_list_reduce(GPtrArray *rows);

typedef struct {
    int index;
    mpq_t value;
} Entry;

/* Once tidy, entries are nonzero and in rising order of index. */
typedef struct {
    int length;
    int capacity;
    Entry *entries;
} Sparse;

Sparse *sparse_new(void);
Sparse *sparse_new_unit(int index);
Sparse *sparse_new_from_vector(const Vector *vector);
Sparse *sparse_copy(const Sparse *sparse);
/* For one that was not allocated by itself. */
void sparse_clear(Sparse *sparse);
void sparse_free(Sparse *sparse);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sparse, sparse_free)

/* An array that owns its Sparse. */
GPtrArray *sparse_list_new(void);

/* Adds an entry of value 0 at the end, and returns that value for the caller to set. */
mpq_ptr sparse_append(Sparse *sparse, int index);
/* Makes room for that many entries in all. */
void sparse_reserve(Sparse *sparse, int capacity);
/* Both add the other's entries at the end. The second leaves it empty. */
void sparse_append_all(Sparse *sparse, const Sparse *other);
void sparse_move_all(Sparse *sparse, Sparse *other);
void sparse_swap(Sparse *a, Sparse *b);
void sparse_truncate(Sparse *sparse, int length);
/* Sorts the entries from position `from` on, sums those of one index and drops the zeros. */
void sparse_tidy(Sparse *sparse, int from);
void sparse_scale(Sparse *sparse, mpq_srcptr factor);
void sparse_negate(Sparse *sparse);
void sparse_add_multiple(Sparse *sparse, mpq_srcptr factor, const Sparse *other);

void sparse_get(mpq_ptr result, const Sparse *sparse, int index);
bool sparse_is_tidy(const Sparse *sparse);
/* Whether every index is one of a vector of that length. */
bool sparse_fits(const Sparse *sparse, int length);
/* Whether every value is, in the sense of rational_is_moderate(). */
bool sparse_is_moderate(const Sparse *sparse);
bool sparse_equal(const Sparse *a, const Sparse *b);
void sparse_dot(mpq_ptr result, const Sparse *sparse, const Vector *vector);
void sparse_add_to(Vector *vector, mpq_srcptr factor, const Sparse *sparse);
Vector *sparse_to_vector(const Sparse *sparse, int length);

bool indices_contain(const GArray *list, int value);
