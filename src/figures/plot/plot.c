#include "figures/plot/plot.h"

#include "model/discrete.h"

Colour plot_colour_of(const Plot *plot, int constraint)
{
    return theme_row_colour(&plot->theme, problem_written(plot->plane, constraint)->colour);
}

bool plot_has_line(const Plot *plot, int constraint)
{
    return problem_written(plot->plane, constraint)->terms->length > 0;
}

bool plot_has_objective(const Plot *plot)
{
    return plot->plane->costs->length > 0;
}

Point plot_ascent(const Plot *plot)
{
    g_autoptr(Vector) ascent = problem_ascent(plot->plane);
    return view_covector(&plot->view, ascent);
}

Point plot_pixel(const Plot *plot, const Vector *point)
{
    g_autoptr(Vector) projected = projection_of_vector(plot->picture->projection, point);
    return view_place(&plot->view, projected);
}

Point plot_arrow(Plot *plot, Point from, Point direction, double length, Pen pen)
{
    const Segment shaft = {from, point_move(from, direction, length)};
    scene_arrow(plot->scene, DEPTH_ARROWS, shaft, pen);
    labels_avoid_line(plot->labels, shaft, 6);
    labels_avoid_disc(plot->labels, point_move(shaft.to, direction, -0.4 * plot->em),
                      0.4 * plot->em);
    return shaft.to;
}

Focus *plot_focus_new(const Plot *plot)
{
    return focus_new(plot->study, plot->state.selected, plot_shows(plot, LAYER_OPTIMUM));
}

void layer_title(Plot *plot, const char *title)
{
    const Point corner = {plot->view.size.x - 0.3 * plot->em,
                          plot->state.covered.max.y + 0.2 * plot->em};
    labels_add_near(
        plot->labels,
        (Label){RANK_AXIS, title, NULL, plot_font(plot, 1.05, true), plot->theme.ink, {0}}, corner,
        (Point){-0.7, 0.7}, 0.3 * plot->em);
}

/* A variable that is not an axis has its sign restriction drawn as the line where it is 0. */
const char *plot_statement_of(Plot *plot, int index)
{
    const Constraint *written = problem_written(plot->study->problem, index);
    if (written->kind == CONSTRAINT_SIGN &&
        problem_written(plot->plane, index)->kind != CONSTRAINT_SIGN)
        return typeset_equals(
            plot->set, typeset_variable(plot->set, written->terms->entries[0].index), written->rhs);
    return typeset_constraint(plot->set, written);
}

void plot_point(Plot *plot, Target target, Point at, double radius, Colour fill, Pen pen)
{
    if (plot_is_pointing_at(plot, target))
        scene_disc(plot->scene, DEPTH_POINTS, at, 2.4 * radius, colour_fade(plot->theme.ink, 0.18),
                   (Pen){0});
    scene_disc(plot->scene, DEPTH_POINTS, at, radius, fill, pen);
    scene_add_target(plot->scene, target, (Segment){at, at}, 0.8 * plot->em);
    labels_avoid_disc(plot->labels, at, radius + 1);
}

static void draw_card(Plot *plot)
{
    if (plot->state.is_dragging || plot->state.hides_answer)
        return;
    const Card told = plot->kind->card(plot, plot->state.hovered);
    const char *text = told.text;
    const Point at = told.at;
    if (!text || !box_contains(plot->box, at))
        return;
    const Font font = plot_font(plot, 0.95, false);
    const Point size =
        point_add(fonts_measure(plot->fonts, text, font), (Point){1.4 * plot->em, plot->em});

    /* On the side away from the corner's cone, unless that is out of view. */

    const Point offset = {copysign(size.x / 2 + plot->em, -told.outward.x),
                          copysign(size.y / 2 + plot->em, -told.outward.y)};
    const bool fits =
        fabs(at.y + offset.y - plot->view.size.y / 2) < (plot->view.size.y - size.y) / 2;
    Point centre = {at.x + offset.x, fits ? at.y + offset.y : at.y - offset.y};
    centre.x = fmax(fmin(centre.x, plot->view.size.x - size.x / 2 - 4), size.x / 2 + 4);
    labels_avoid_box(plot->labels,
                     (Box){point_move(centre, size, -0.5), point_move(centre, size, 0.5)});
    Mark *card = scene_text(plot->scene, DEPTH_OVERLAY, centre, text, font, plot->theme.ink);
    card->size = size;
    card->fill = colour_mix(plot->theme.paper, plot->theme.ink, 0.04);
    card->pen = (Pen){colour_fade(plot->theme.ink, 0.35), 1, 0};
}

void layer_cone(Plot *plot, Point apex, const GArray *tight)
{
    if (box_contains(plot->box, apex) && tight->len > 0)
        plot->kind->cone(plot, apex, tight);
}

/* The pointer's doings are about the document's constraints, and mean nothing in another problem.
 */
static FigureState state_for(const PlotFigure *figure, const FigureState *given)
{
    FigureState state = figure->written ? *given
                                        : (FigureState){given->theme, given->fonts, given->numbers,
                                                        .covered = given->covered};
    state.hides[LAYER_OPTIMUM] |= figure->hides_optimum;
    return state;
}

Scene *plot_draw(const Figure *base, const View *view, const FigureState *state)
{
    const PlotFigure *figure = as_plot_figure(base);
    const PlotKind *kind = plot_kind_of(base);
    const Picture *picture = figure->study->picture;
    g_autoptr(Typeset) set = typeset_new(figure->study->problem, state->numbers);
    Scene *scene = scene_new(view->size, state->theme.paper);
    g_autofree Plot *plot = g_malloc0(kind->size);
    *plot = (Plot){.kind = kind,
                   .figure = figure,
                   .study = figure->study,
                   .picture = picture,
                   .plane = picture->plane,
                   .view = *view,
                   .box = view_box(view),
                   .em = view->em,
                   .theme = state->theme,
                   .state = state_for(figure, state),
                   .scene = scene,
                   .fonts = state->fonts,
                   .labels = labels_new(scene, state->fonts),
                   .set = set};
    set->is_dual = figure->is_dual;
    set->is_on_a_line = picture_is_line(picture);
    labels_avoid_box(plot->labels, state->covered);
    labels_stay_as_in(plot->labels, plot->state.before);
    kind->begin(plot);
    if (figure->layers)
        figure->layers(plot, figure->data);
    draw_card(plot);
    labels_place(plot->labels);
    labels_free(plot->labels);
    kind->end(plot);
    vector_free(plot->anchor);
    if (figure->is_inert)
        g_array_set_size(scene->spots, 0);
    return scene;
}
