#include "draw/viewport.h"

static const double DEGREE = G_PI / 180;

void viewport_reset(Viewport *viewport)
{
    viewport->needs_frame = true;
    viewport->is_chosen = false;
    viewport_turn_to(viewport, USUAL_ATTITUDE);
}

void viewport_follow(Viewport *viewport, const Figure *figure)
{
    const Figure shown = figure ? *figure : (Figure){0};
    if (shown.kind != viewport->shown.kind || shown.axes != viewport->shown.axes) {
        viewport->needs_frame = true;
        viewport->is_chosen = false;
    }
    viewport->shown = shown;
}

static void update_view(Viewport *viewport, const Figure *figure)
{
    const FigureKind *kind = figure->kind;
    View *view = &viewport->view;
    const bool follows = !viewport->is_chosen && !viewport->is_held;
    if (follows && viewport->has_changed && !viewport->needs_frame)
        viewport->needs_frame = !kind->is_framed(figure, view);
    if (viewport->needs_frame)
        kind->frame(figure, view);
    if (viewport->needs_frame || follows)
        kind->fit(figure, view);
    if (viewport->is_chosen)
        view_show(view, viewport->chosen, viewport->is_stretched);
    viewport->needs_frame = viewport->has_changed = false;
}

Scene *viewport_draw(Viewport *viewport, const Figure *figure, Point size, const FigureState *state)
{
    g_return_val_if_fail(!figure || (figure->kind->draw && state->fonts), NULL);
    viewport_follow(viewport, figure);
    if (!figure)
        return NULL;
    viewport->view.size = size;
    viewport->view.em = theme_em(&state->theme, size);
    if (figure->kind->frame)
        update_view(viewport, figure);
    return figure->kind->draw(figure, &viewport->view, state);
}

Scene *figure_draw(const Figure *figure, Point size, const FigureState *state)
{
    Viewport viewport = {0};
    viewport_reset(&viewport);
    return viewport_draw(&viewport, figure, size, state);
}

void viewport_choose(Viewport *viewport, const View *view)
{
    if (viewport->needs_frame) /* it is the view of some other figure */
        return;
    viewport->view = *view;
    viewport->is_chosen = true;
    viewport->chosen = view_world(view);
    viewport->is_stretched = view->scale.x != view->scale.y;
}

void viewport_turn_to(Viewport *viewport, Attitude attitude)
{
    camera_turn_to(&viewport->view.camera,
                   (Attitude){attitude.azimuth, CLAMP(attitude.elevation, -G_PI_2, G_PI_2)});
}

/* With no more digits than can be seen. */
static char *write_span(double from, double to)
{
    const double finest = pow(10, floor(log10((to - from) / 100)));
    char ends[2][G_ASCII_DTOSTR_BUF_SIZE];
    for (int k = 0; k < 2; k++)
        g_ascii_formatd(ends[k], sizeof ends[k], "%.15g",
                        finest * round((k ? to : from) / finest) + 0.0);
    return g_strconcat(ends[0], " to ", ends[1], NULL);
}

void viewport_keep(const Viewport *viewport, Lesson *lesson)
{
    const Attitude attitude = viewport->view.camera.attitude;
    if (viewport_turns(viewport)) {
        g_autofree char *turn =
            g_strdup_printf("%ld, %ld", lround(remainder(attitude.azimuth / DEGREE, 360)),
                            lround(attitude.elevation / DEGREE));
        lesson_put(lesson, "turn", turn);
    }
    if (viewport->is_chosen) {
        g_autofree char *across = write_span(viewport->chosen.min.x, viewport->chosen.max.x);
        g_autofree char *up = write_span(viewport->chosen.min.y, viewport->chosen.max.y);
        g_autofree char *view = g_strconcat(across, ", ", up, NULL);
        lesson_put(lesson, "view", view);
    }
}

void viewport_recall(Viewport *viewport, Lesson *lesson)
{
    double given[4];
    viewport_reset(viewport);
    if (lesson_take_numbers(lesson, "turn", given, 2, "30, 20"))
        viewport_turn_to(viewport,
                         (Attitude){remainder(given[0], 360) * DEGREE, given[1] * DEGREE});
    if (!lesson_take_numbers(lesson, "view", given, 4, "-1 to 10, -1 to 8") ||
        !viewport->shown.kind)
        return;
    viewport->chosen = (Box){{given[0], given[2]}, {given[1], given[3]}};
    viewport->is_chosen = given[0] < given[1] && given[2] < given[3];
    viewport->is_stretched = !viewport_turns(viewport) && view_would_squash(viewport->chosen);
    if (!viewport->is_chosen)
        lesson_refuse(lesson, "view", _("Each range goes from the lower number to the higher."));
}
