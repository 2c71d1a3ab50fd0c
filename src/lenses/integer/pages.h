/* The Integer lens's pages. */
#pragma once

#include "lens/control.h"
#include "lenses/integer/cutting.h"
#include "lenses/integer/formulation.h"

/* hull-page.c */

/* The true optimum, as a Search. */
extern const Analysis optimum_analysis;

typedef struct {
    const Region *relaxation; /* NULL, like the hull, past the limits */
    Region *own_relaxation;   /* unless the study's picture has it already */
    Region *hull;
    Formulation *formulation; /* only for unions */
} Hull;

extern const Analysis hull_analysis;
void hull_describe(const Context *context, Page *page);
/* The hull may be NULL, past its limits. */
void page_add_hull(Page *page, const Region *hull, const Region *relaxation);
/* The relaxation's optimum beside the true one, which may be NULL. */
void page_add_gap(Page *page, const Solution *relaxed, const Standing *standing);

/* cuts-page.c */

typedef struct {
    Cutting *cutting;
    GArray *frames;
} Cuts;

extern const Choice sources_choice;
extern const Analysis cuts_analysis;
int cuts_count_steps(const Context *context);
void cuts_describe(const Context *context, Page *page);
char *cuts_json(const Context *context);

/* your-cut-page.c */

extern const Choice cut_choice;
/* Its value is a CutCheck. */
extern const Analysis cut_check_analysis;
void your_cut_introduce(const Context *context, Page *page);
void your_cut_describe(const Context *context, Page *page);
void your_cut_drag(Event *event);

/* tree-page.c */

extern const Choice order_choice;
extern const Choice node_limit_choice;
/* Its value is a Search. */
extern const Analysis tree_analysis;
int tree_count_steps(const Context *context);
int tree_step(const Context *context);
/* The node that was clicked; else the one that is branched next, or that the student might. */
const Node *tree_lit_node(const Context *context);
void tree_describe(const Context *context, Page *page);
char *tree_json(const Context *context);
void tree_click(Event *event);
void tree_turn_page(Event *event);
