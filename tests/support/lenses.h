/* Lenses and plots with no window. */
#pragma once

#include "figures/plot/plot.h"
#include "lens/lens.h"
#include "lenses/sensitivity/at-theta.h"

typedef struct {
    const Lens *lens;
    Choices *choices;
    Context context; /* for paper, with its answer, at the first step */
} Shot;

/* The lesson's lines say which lens, and must all be taken. The text may be "". */
Shot *shot_new(const Study *study, const char *text, const char *lesson);
void shot_free(Shot *shot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Shot, shot_free)
/* Sets a choice, and computes again. */
void shot_choose(Shot *shot, const Choice *choice, const char *text);
/* In the light theme. NULL if there is no such figure. */
Scene *shot_draw(const Shot *shot, bool is_second, Point size, Fonts *fonts);
char *shot_describe(const Shot *shot);

/* The study's plot, with these layers and every optional mark. The layers' data is the study. */
Figure *plot_of(const Study *study, void (*layers)(Plot *plot, const void *data));
/* With no more than the Geometry lens draws. */
Scene *draw_geometry(const Study *study, const View *view, const FigureState *state);

/* As `sweep` prints it. */
char *what_if_text(const WhatIf *what_if, const AtTheta *at_theta, bool shows_tableau);
