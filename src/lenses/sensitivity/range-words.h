/* Ranges of θ, and what θ does to a problem's numbers. */
#pragma once

#include "lenses/sensitivity/range.h"
#include "model/change.h"
#include "text/typeset.h"

/* An end of a range as a number or ±∞: the value there if base is given, else θ. */
const char *words_limit(Typeset *set, const Range *range, End end, mpq_srcptr base);
/* "−40 ≤ θ < 95/2" */
const char *words_range(Typeset *set, const Range *range);
/* "z(θ) = 544 + 8/5 θ" */
const char *words_formula(Typeset *set, const Fraction *objective);
/* "making: 3x₁ + x₂ ≤ 120 + θ", a line for each row that changes; or "z = (7 + θ)x₁ + 6x₂". */
const char *words_change(Typeset *set, const Change *change);
/* "x₁, x₂, s₃", from an array of int. */
const char *words_basis(Typeset *set, const EqualityForm *form, const GArray *columns);
