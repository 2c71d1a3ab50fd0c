/* The Simplex lens's pages. The value of either analysis is a SimplexRun. */
#pragma once

#include "lenses/simplex/choices.h"

/* steps-page.c */

extern const Analysis walk_analysis;
/* Where it stops after the student's moves. */
extern const Analysis practice_analysis;
extern const Choice three_beats_choice;

/* One for each step, or three for a pivot that is told in beats. The position counts these. */
int walk_count_frames(const Context *context);
int walk_frame_of(const Context *context, int step);
/* The position in steps, which is where the marker is. */
double walk_place(const Context *context);

/* What is to be shown. After a pivot's last beat, the tableau is that of the next step. */
typedef struct {
    int step;
    Beat beat;
    Tableau *tableau;
    Marks marks;
} Shown;

Shown walk_shown(const Context *context);

static inline void shown_clear(Shown *shown)
{
    tableau_free(shown->tableau);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shown, shown_clear)

void walk_describe(const Context *context, Page *page);
/* On screen, with these words to the student first. Returns the block of the tableau. */
Block *walk_show(const Context *context, Page *page, const char *feedback, bool is_mistake);
/* A step of any walk, in print. */
void page_add_step(Page *page, const Walk *walk, int step, const Choices *choices);
void page_add_proof(Page *page, const Certificate *proof);

/* practice-page.c */

void practice_describe(const Context *context, Page *page);
/* A corner is where to go next. */
void practice_click(Event *event);

/* form-page.c */

void form_describe(const Context *context, Page *page);
/* The problem of the first phase, or of the big-M method; for any other phase, nothing. */
void page_add_auxiliary(Page *page, const EqualityForm *form, Phase phase);

/* bases-page.c */

void bases_introduce(const Context *context, Page *page);
void bases_describe(const Context *context, Page *page);
