/* A solution in sentences. */
#pragma once

#include "solve/solution.h"
#include "text/table.h"
#include "text/typeset.h"

/* "Optimal: z = 544". The value is only for an optimum. */
const char *words_status(Typeset *set, Status status, mpq_srcptr value);
/* The same, unless it is only that of a relaxation, and then it says so. */
const char *words_verdict(Typeset *set, const Solution *solution);
/* "at x₁ = 16, x₂ = 72", or which constraints conflict, or the ray. */
const char *words_verdict_detail(Typeset *set, const Solution *solution);
/* Why the verdict is right, in a form that can be checked by hand. */
const char *words_proof(Typeset *set, const Problem *problem, const Certificate *certificate);

/* "(1, −2)", or by name if it is long. */
const char *words_direction(Typeset *set, const Vector *ray);
