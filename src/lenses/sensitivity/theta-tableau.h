/* The tableau of a basis, as a function of θ.
 *
 * Write the equality form as one matrix, with the objective as a last row and the right-hand side
 * as a last column. Every kind of change adds θuvᵀ to it, which has rank one. So every minor is
 * linear in θ, and with ū = B⁻¹u and v̄ the reduced costs of v, the tableau T becomes
 *
 *     T + θ ūv̄ᵀ / (1 + θ v_B·ū).
 *
 * The denominator is the determinant of the basis, to a factor. It is 1 unless a basic column
 * changes. A tableau holds numerators only, all over that one determinant. */
#pragma once

#include "model/change.h"
#include "model/linear.h"
#include "simplex/textbook/basis.h"

/* The equality forms of a change for every θ, all with the columns and signs that θ = 0 has. */
typedef struct {
    const Change *change;
    /* At θ = 0 and θ = 1. A determinant is linear, so no basis is singular in both. The second is
     * NULL unless the matrix changes. */
    EqualityForm *forms[2];
    Vector *u; /* by equation */
    Vector *v; /* by column */
    mpq_t u_objective;
    mpq_t v_rhs;
} Family;

/* The form is that of the change's problem. The change is borrowed. */
Family *family_new(const Change *change, const EqualityForm *form);
void family_free(Family *family);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Family, family_free)

typedef struct {
    const Family *family;
    Basis *basis; /* in one of the family's forms */
    Vector *u_bar;
    Vector *v_bar;

    Linear determinant;
    GArray *values; /* of Linear, by row */
    GArray *rates;  /* the reduced costs, by column */
    Linear goal;    /* the objective as a maximum, with its constant */
} ThetaTableau;

/* NULL if cancelled. */
ThetaTableau *theta_tableau_new(const Family *family, const int *basic, const Progress *progress);
void theta_tableau_free(ThetaTableau *tableau);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ThetaTableau, theta_tableau_free)

/* Arrays of Linear, by row and by column. */
GArray *theta_tableau_column(const ThetaTableau *tableau, int column);
GArray *theta_tableau_row(const ThetaTableau *tableau, int row);

/* The sign of a numerator over the determinant. */
int theta_tableau_sign(const ThetaTableau *tableau, const Linear *numerator, Beside place);
/* In the problem's own sense. */
void theta_tableau_objective(Fraction *objective, const ThetaTableau *tableau);
/* The value of one of the user's variables. */
void theta_tableau_variable(Fraction *value, const ThetaTableau *tableau, int variable);
