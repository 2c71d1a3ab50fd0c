/* Solving a problem that is too large to be followed pivot by pivot. */
#pragma once

#include "solve/certificate.h"

/* For a large problem whose numbers doubles can hold. */
bool bounded_is_needed(const EqualityForm *form);

/* A walk that starts where the bounded method ended, and so nearly always has one step. Its ending
 * has been proved exactly. NULL if cancelled. Unless proof is NULL, it gets the certificate, if one
 * was made on the way. */
Walk *bounded_walk(const EqualityForm *form, Certificate **proof, Progress *progress);
