/* The revised simplex engine: a current basis that answers questions about its tableau.
 *
 * A pivot rule only ever needs the sign of a quantity, or the order of two. The engine answers in
 * doubles when they leave no doubt, and otherwise in rationals, so each rule is written once and
 * gets the answer that exact arithmetic gives. The doubt is an estimate, not a bound, so whoever
 * turns the doubles on must check the basis that they lead to. */
#pragma once

#include "simplex/textbook/basis.h"

typedef enum {
    ARITHMETIC_CAREFUL, /* doubles, with close calls settled exactly */
    ARITHMETIC_ROUNDED, /* doubles, with close calls taken for ties */
    ARITHMETIC_EXACT,
} Arithmetic;

/* The objective has two levels: any gain in the first outweighs every gain in the second. Only
 * the big-M method uses both, for the multiples of M and for the rest. */
enum {
    N_LEVELS = 2
};

typedef enum {
    ATOM_ONE,
    ATOM_VALUE,          /* b̄ᵢ */
    ATOM_REDUCED_COST,   /* c̄ⱼ, with the level in place of the row */
    ATOM_ENTRY,          /* āᵢⱼ, cheap for many rows of one column */
    ATOM_ENTRY_IN_ROW,   /* āᵢⱼ, cheap for many columns of one row */
    ATOM_SQUARED_LENGTH, /* 1 + ‖āⱼ‖², of the edge along which column j enters */
    ATOM_SQUARED_WEIGHT, /* ‖eᵢᵀB⁻¹‖², the same for the dual edge along which row i leaves */
} AtomKind;

typedef struct {
    AtomKind kind;
    int row;
    int column;
} Atom;

/* first × second ÷ divisor, where an atom left out is 1. */
typedef struct {
    Atom first;
    Atom second;
    Atom divisor;
} Quantity;

typedef struct Engine Engine;

/* In exact arithmetic, from any basis, which makes a warm start as easy as a cold one. */
Engine *engine_new(const EqualityForm *form, const int *basic, Progress *progress);
/* At a basis that is factored already. Its arithmetic stays exact. */
Engine *engine_new_at(const Basis *basis, Progress *progress);
void engine_free(Engine *engine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Engine, engine_free)

void engine_set_arithmetic(Engine *engine, Arithmetic arithmetic);
/* The costs are borrowed. Either may be NULL, for all zeros. */
void engine_set_costs(Engine *engine, const Vector *first_level, const Vector *second_level);
void engine_set_basis(Engine *engine, const int *basic);
void engine_pivot(Engine *engine, int row, int entering);

const EqualityForm *engine_form(const Engine *engine);
const int *engine_basic(const Engine *engine);
bool engine_is_basic(const Engine *engine, int column);
/* In any order. */
bool engine_has_basis(const Engine *engine, const int *basic);
/* The current basis in rationals, until the next pivot. NULL if it is singular or cancelled. */
const Basis *engine_exact_basis(Engine *engine);

int engine_sign(Engine *engine, Quantity quantity);
/* The sign of a − b. */
int engine_compare(Engine *engine, Quantity a, Quantity b);

static inline Atom atom_value(int row)
{
    g_assert(row >= 0);
    return (Atom){ATOM_VALUE, row, NONE};
}

static inline Atom atom_reduced_cost(int level, int column)
{
    g_assert(level >= 0 && level < N_LEVELS);
    return (Atom){ATOM_REDUCED_COST, level, column};
}

static inline Atom atom_entry(int row, int column)
{
    return (Atom){ATOM_ENTRY, row, column};
}

static inline Atom atom_entry_in_row(int row, int column)
{
    return (Atom){ATOM_ENTRY_IN_ROW, row, column};
}

static inline int engine_sign_of(Engine *engine, Atom atom)
{
    return engine_sign(engine, (Quantity){.first = atom});
}
