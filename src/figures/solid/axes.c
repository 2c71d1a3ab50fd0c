/* Three axes with their numbers, and a grid on the floor. */
#include "draw/snap.h"
#include "figures/solid/solid.h"

/* The origin, or the nearest point of the frame. */
static Triple foot_of(const Camera *camera)
{
    Triple foot = camera_model(camera, (Triple){0});
    for (int k = 0; k < 3; k++)
        foot.at[k] = CLAMP(foot.at[k], -camera->reach.at[k], camera->reach.at[k]);
    return foot;
}

static bool place_line(const Plot *plot, Triple through, int axis, double overhang, Segment *line)
{
    Triple ends[2] = {through, through};
    ends[0].at[axis] = -plot->view.camera.reach.at[axis];
    ends[1].at[axis] = plot->view.camera.reach.at[axis] + overhang;
    return box_clip_segment(box_grow(plot->box, -plot->em),
                            (Segment){solid_pixel(plot, ends[0]), solid_pixel(plot, ends[1])},
                            line);
}

static void draw_tick(Plot *plot, int axis, Triple at, Point side, const char *text)
{
    const Point pixel = solid_pixel(plot, at);
    Segment line;
    if (axis < 2 && place_line(plot, at, 1 - axis, 0, &line))
        scene_line(plot->scene, DEPTH_REGION, line,
                   (Pen){colour_fade(plot->theme.ink, 1.2 * plot->theme.grid_alpha), 1, 0});
    if (!text || !box_contains(plot->box, pixel))
        return;
    scene_line(plot->scene, DEPTH_GRID, (Segment){pixel, point_move(pixel, side, 0.3 * plot->em)},
               plot_pen(plot, plot->theme.faint, 1.1));
    labels_add_beside(
        plot->labels,
        (Label){RANK_TICK, text, NULL, plot_font(plot, 0.85, false), plot->theme.faint}, pixel,
        side, 0.45 * plot->em);
}

static void draw_ticks(Plot *plot, int axis, Point side, bool has_numbers)
{
    const int most_ticks = 60;
    const Camera *camera = &plot->view.camera;
    const double unit = camera->unit.at[axis];
    g_auto(mpq_t) step = RATIONAL_ZERO;
    g_auto(mpq_t) value = RATIONAL_ZERO;
    snap_step(step, unit * fmax(4 * plot->em / plot->view.scale.x,
                                2 * camera->reach.at[axis] / most_ticks));
    mpq_set_d(value, camera->middle.at[axis] - unit * camera->reach.at[axis]);
    rational_round(value, value, step);
    for (int count = 0; count <= most_ticks + 1; count++, mpq_add(value, value, step)) {
        Triple at = foot_of(camera);
        at.at[axis] = (mpq_get_d(value) - camera->middle.at[axis]) / unit;
        if (at.at[axis] > 1.001 * camera->reach.at[axis])
            break;
        if (at.at[axis] >= -1.001 * camera->reach.at[axis])
            draw_tick(plot, axis, at, side,
                      has_numbers && !rational_is_zero(value)
                          ? snap_tick_text(plot->set, value, step)
                          : NULL);
    }
}

/* Where an axis runs through the solid or along an edge, it gives way. */
static void draw_shaft(Plot *plot, int axis, Segment line)
{
    const Pen pen = plot_pen(plot, plot->theme.faint, 1.2);
    const Point heading = segment_direction(line);
    const double length = point_distance(line.from, line.to);
    double gap[2] = {0, 0};
    Triple ends[2];
    const bool meets = mesh_clip_line(as_solid(plot)->mesh, foot_of(&plot->view.camera),
                                      triple_axis(axis), -INFINITY, INFINITY, ends);
    for (int k = 0; k < 2 && meets; k++)
        gap[k] = CLAMP(point_dot(point_subtract(solid_pixel(plot, ends[k]), line.from), heading), 0,
                       fmax(length - plot->em, 0));
    if (gap[0] > 1)
        scene_line(plot->scene, DEPTH_GRID,
                   (Segment){line.from, point_move(line.from, heading, gap[0])}, pen);
    if (gap[1] > gap[0])
        scene_line(plot->scene, DEPTH_GRID,
                   (Segment){point_move(line.from, heading, gap[0]),
                             point_move(line.from, heading, gap[1])},
                   (Pen){colour_fade(pen.colour, 0.2), pen.width, 0});
    scene_arrow(plot->scene, DEPTH_GRID, (Segment){point_move(line.from, heading, gap[1]), line.to},
                pen);
}

void solid_axes(Plot *plot)
{
    const Triple foot = foot_of(&plot->view.camera);
    for (int axis = 0; axis < 3; axis++) {
        const Point heading = solid_offset(plot, triple_axis(axis));
        const double shortening = hypot(heading.x, heading.y);
        Segment line;
        if (shortening < 0.05 ||
            !place_line(plot, foot, axis,
                        2.2 * plot->em / plot->view.scale.x / fmax(shortening, 0.4), &line))
            continue;
        const Point across = point_turn(point_unit(heading));
        const Point outward =
            point_subtract(point_between(line.from, line.to, 0.5), solid_pixel(plot, (Triple){0}));
        draw_shaft(plot, axis, line);
        labels_avoid_line(plot->labels, line, 0.3);
        labels_add_near(
            plot->labels,
            (Label){RANK_AXIS,
                    typeset_variable(plot->set, plot->picture->projection->axes.of[axis]), NULL,
                    plot_font(plot, 1.05, true), plot->theme.ink},
            line.to, point_unit(heading), 0.2 * plot->em);
        draw_ticks(plot, axis, point_scale(across, point_dot(across, outward) < 0 ? -1 : 1),
                   shortening > 0.3);
    }
}
