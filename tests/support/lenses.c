#include "support/lenses.h"

#include "draw/viewport.h"
#include "figures/plane/plane.h"
#include "figures/solid/solid.h"
#include "lenses/registry.h"
#include "lenses/sensitivity/pages.h"

Shot *shot_new(const Study *study, const char *text, const char *lesson)
{
    g_autoptr(Lesson) lines = lesson_read(lesson);
    Shot *shot = g_new(Shot, 1);
    shot->choices = choices_new();
    shot->lens = lenses_recall(shot->choices, study->problem, lines);
    shot->context =
        (Context){study,        g_ref_string_new(text),   shot->choices, runner_new_in_place(NULL),
                  MEDIUM_PAPER, {theme_get(false, false)}};
    g_assert_cmpstr(lesson_complaint(lines), ==, NULL);
    lens_complete(shot->lens, study, shot->choices);
    lens_compute(shot->lens, &shot->context);
    return shot;
}

void shot_free(Shot *shot)
{
    runner_free(shot->context.runner);
    g_ref_string_release((char *)shot->context.text);
    g_hash_table_unref(shot->choices);
    g_free(shot);
}

void shot_choose(Shot *shot, const Choice *choice, const char *text)
{
    choices_set(shot->choices, choice, text);
    lens_complete(shot->lens, shot->context.study, shot->choices);
    lens_compute(shot->lens, &shot->context);
}

Scene *shot_draw(const Shot *shot, bool is_second, Point size, Fonts *fonts)
{
    g_autofree Figure *figure = lens_figure(shot->lens, &shot->context, is_second);
    FigureState state = shot->context.state;
    state.fonts = fonts;
    return figure_draw(figure, size, &state);
}

char *shot_describe(const Shot *shot)
{
    g_autoptr(Page) page = page_new(shot->context.study->problem, shot->context.state.numbers);
    lens_describe_all(shot->lens, &shot->context, page);
    return page_as_text(page);
}

Figure *plot_of(const Study *study, void (*layers)(Plot *plot, const void *data))
{
    const PlotFigure plot = {{&(study->picture->solid ? &solid_kind : &plane_kind)->figure},
                             study,
                             study,
                             layers,
                             .data = study,
                             .shows_basic_solutions = true,
                             .shows_all_cones = true};
    return g_memdup2(&plot, sizeof plot);
}

Scene *draw_geometry(const Study *study, const View *view, const FigureState *state)
{
    g_autoptr(Shot) shot = shot_new(study, "", "");
    g_autofree Figure *figure = lens_figure(shot->lens, &shot->context, false);
    return figure->kind->draw(figure, view, state);
}

char *what_if_text(const WhatIf *what_if, const AtTheta *at_theta, bool shows_tableau)
{
    g_autoptr(Page) page = page_new(what_if->study->problem, (TypesetOptions){0});
    g_autoptr(Choices) choices = choices_new();
    page_add_what_if(page, what_if, at_theta, choices, shows_tableau);
    return page_as_text(page);
}
