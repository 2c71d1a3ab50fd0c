/* The Duality lens's pages. */
#pragma once

#include "lens/control.h"
#include "lenses/duality/slackness-check.h"

/* Its value is a Duality. */
extern const Analysis duality_analysis;
void dual_describe(const Context *context, Page *page);
char *dual_json(const Context *context);
/* Which of the four pairings of outcomes this is, and at an optimum, the complementary pairs. */
void page_add_pairing(Page *page, const Duality *duality, bool lists_pairings);

typedef struct {
    const Duality *duality;
    Vector *y;
} Multipliers;

extern const Choice multipliers_choice;
/* Its value is Multipliers. */
extern const Analysis multipliers_analysis;
void bounds_describe(const Context *context, Page *page);
char *bounds_json(const Context *context);
/* A point in the dual's plot gives the multipliers. */
void bounds_click(Event *event);

/* While it is not set, the solver's own point is checked. */
extern const Choice point_choice;
/* Its value is a SlacknessCheck. */
extern const Analysis slackness_analysis;
void slackness_introduce(const Context *context, Page *page);
void slackness_describe(const Context *context, Page *page);
char *slackness_json(const Context *context);
void slackness_click(Event *event);
