/* The dual in words and tables. The typesetter is for the primal. In every table a dual variable
 * has the colour of the constraint that it prices. */
#pragma once

#include "lenses/duality/slackness-check.h"
#include "text/table.h"
#include "text/typeset.h"

/* dual-words.c */

/* A typesetter for the dual's own variables, with the same options. */
Typeset *typeset_new_for_dual(const Typeset *set, const Dual *dual);
/* The dual as a document. Its comments say what each variable prices, and if asked, the rules. */
char *dual_as_text(Typeset *set, const Dual *dual, bool explains);
/* The dual as it is printed, with its terms in columns. NULL when too large. */
Table *table_of_dual(Typeset *set, const Dual *dual);
/* What in the primal gave each sign in the dual. */
Table *table_of_sign_rules(Typeset *set, const Dual *dual);
const char *words_sign_rules(const Dual *dual);
/* The dual basic solution of a step of the primal's walk, and whether it is feasible. */
const char *words_dual_solution(Typeset *set, const Duality *duality, int step);

/* pairing-words.c */

/* Which of the four pairings of outcomes this is, and why. */
const char *words_pairing(Typeset *set, const Duality *duality);
/* The nine combinations, with this one marked, and why only four can happen. */
Table *table_of_pairings(const Duality *duality);
const char *words_pairings(void);

/* bound-words.c: weak duality, for any multipliers y. */

/* "2·making + 3·finishing" and the inequality that it gives. */
const char *words_combination(Typeset *set, const Dual *dual, const Vector *y);
/* Each variable's combined coefficient against its cost. */
Table *table_of_comparison(Typeset *set, const Dual *dual, const Vector *y);
/* The bound that they prove and the gap that is left, or why they prove none. */
const char *words_bound(Typeset *set, const Duality *duality, const Vector *y);

/* slackness-words.c: complementary slackness. */

/* Each slack beside its partner. Without a y, the partners show what they would have to be. */
Table *table_of_pairs(Typeset *set, const SlacknessCheck *check);
/* "Yes: (16, 72) is optimal." */
const char *words_slackness_verdict(Typeset *set, const SlacknessCheck *check);
/* The y that proves it, or the condition that fails. */
const char *words_slackness_reason(Typeset *set, const SlacknessCheck *check);
/* A better direction; "" if there is none. */
const char *words_slackness_advice(Typeset *set, const SlacknessCheck *check);
