/* Number literals: 12, 0.1, .5, 0,5, 1e3 and ½, all read exactly. */
#pragma once

#include "language/diagnostic.h"

typedef enum {
    NUMBER_READ,
    NUMBER_AMBIGUOUS_COMMA, /* 1,200 */
    NUMBER_SEVERAL_MARKS,   /* 1,200,000 or 1.2.3 */
    NUMBER_TOO_LONG,
} NumberOutcome;

bool lpp_number_starts_at(const char *p);
/* ½ and its like. */
bool lpp_number_is_vulgar(const char *p);
const char *lpp_number_skip(const char *p);
NumberOutcome lpp_number_read(mpq_ptr value, const char *text, Span span);

/* Whether a number that was computed from literals is still within the limit on digits. */
bool lpp_number_fits(mpq_srcptr value);

/* As a person would type it: 2.5, 0.125, 1/3. */
char *lpp_number_write(mpq_srcptr value);
