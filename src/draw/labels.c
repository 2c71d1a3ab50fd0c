#include "draw/labels.h"

/* A rectangle turned so that its length lies along a unit vector. */
typedef struct {
    Point centre;
    Point along;
    Point half;
} Plate;

typedef enum {
    PLACE_NEAR,
    PLACE_BESIDE,
    PLACE_ALONG,
} Placement;

typedef struct {
    Label label;
    Placement placement;
    Segment segment;
    Point point;
    Point direction;
    double distance;
    const char *old_text; /* as in the scene before, if what it labels has not moved; or NULL */
    Plate old_plate;
} Request;

/* A line that labels had better not lie across. */
typedef struct {
    Point middle;
    Point half; /* from the middle to an end */
    double cost;
} Hindrance;

struct Labels {
    Scene *scene;
    Fonts *fonts;
    GArray *requests;
    GArray *taken; /* of Plate */
    GArray *hindrances;
    GArray *reserved; /* of Plate: where labels would like to stay */
    bool are_backed;
    const Scene *before;
};

typedef struct {
    Plate plate;
    double cost;
} Choice;

Labels *labels_new(Scene *scene, Fonts *fonts)
{
    Labels *labels = g_new(Labels, 1);
    *labels = (Labels){scene,
                       fonts,
                       g_array_new(FALSE, FALSE, sizeof(Request)),
                       g_array_new(FALSE, FALSE, sizeof(Plate)),
                       g_array_new(FALSE, FALSE, sizeof(Hindrance)),
                       g_array_new(FALSE, FALSE, sizeof(Plate))};
    return labels;
}

void labels_free(Labels *labels)
{
    g_array_unref(labels->requests);
    g_array_unref(labels->taken);
    g_array_unref(labels->hindrances);
    g_array_unref(labels->reserved);
    g_free(labels);
}

void labels_avoid_box(Labels *labels, Box box)
{
    const Plate plate = {box_centre(box), {1, 0}, point_scale(box_size(box), 0.5)};
    g_array_append_val(labels->taken, plate);
}

void labels_avoid_disc(Labels *labels, Point centre, double radius)
{
    labels_avoid_box(labels, box_grow((Box){centre, centre}, 0.8 * radius));
}

void labels_avoid_line(Labels *labels, Segment segment, double cost)
{
    const Point middle = point_between(segment.from, segment.to, 0.5);
    const Hindrance hindrance = {middle, point_subtract(segment.to, middle), cost};
    g_array_append_val(labels->hindrances, hindrance);
}

void labels_back_all(Labels *labels)
{
    labels->are_backed = true;
}

void labels_stay_as_in(Labels *labels, const Scene *before)
{
    labels->before = before;
}

static void add_request(Labels *labels, Request request)
{
    g_array_append_val(labels->requests, request);
}

void labels_add_near(Labels *labels, Label label, Point point, Point direction, double distance)
{
    add_request(labels, (Request){label, PLACE_NEAR, .point = point, .direction = direction,
                                  .distance = distance});
}

void labels_add_beside(Labels *labels, Label label, Point point, Point direction, double distance)
{
    add_request(labels, (Request){label, PLACE_BESIDE, .point = point, .direction = direction,
                                  .distance = distance});
}

void labels_add_along(Labels *labels, Label label, Segment segment, Point side, Point near)
{
    add_request(labels, (Request){label, PLACE_ALONG, segment, near, side, 0.36 * label.font.size});
}

/* Half the plate's width, as seen along a unit vector. */
static double reach(const Plate *plate, Point axis)
{
    return plate->half.x * fabs(point_dot(plate->along, axis)) +
           plate->half.y * fabs(point_dot(point_turn(plate->along), axis));
}

static inline bool plates_overlap(const Plate *a, const Plate *b)
{
    const Point apart = point_subtract(a->centre, b->centre);
    const double farthest = a->half.x + a->half.y + b->half.x + b->half.y;
    if (point_dot(apart, apart) > farthest * farthest)
        return false;
    const Point axes[] = {point_turn(a->along), a->along, point_turn(b->along), b->along};
    for (size_t k = 0; k < G_N_ELEMENTS(axes); k++)
        if (fabs(point_dot(apart, axes[k])) >= reach(a, axes[k]) + reach(b, axes[k]))
            return false;
    return true;
}

static inline bool plate_is_crossed(const Plate *plate, const Hindrance *line)
{
    const Point apart = point_subtract(line->middle, plate->centre);
    const Point across = point_turn(plate->along);
    const Point run = {fabs(point_dot(line->half, plate->along)),
                       fabs(point_dot(line->half, across))};
    return fabs(point_dot(apart, point_turn(line->half))) <
               plate->half.x * run.y + plate->half.y * run.x &&
           fabs(point_dot(apart, plate->along)) < plate->half.x + run.x &&
           fabs(point_dot(apart, across)) < plate->half.y + run.y;
}

static void consider(const Labels *labels, Choice *best, Plate plate, double cost)
{
    const Point extent = {reach(&plate, (Point){1, 0}) + 2, reach(&plate, (Point){0, 1}) + 2};
    if (cost >= best->cost ||
        !box_contains((Box){extent, point_subtract(labels->scene->size, extent)}, plate.centre))
        return;
    for (guint k = 0; k < labels->taken->len; k++)
        if (plates_overlap(&plate, &g_array_index(labels->taken, Plate, k)))
            return;
    for (guint k = 0; k < labels->hindrances->len && cost < best->cost; k++) {
        const Hindrance *hindrance = &g_array_index(labels->hindrances, Hindrance, k);
        cost += plate_is_crossed(&plate, hindrance) ? hindrance->cost : 0;
    }
    for (guint k = 0; k < labels->reserved->len && cost < best->cost; k++)
        cost += plates_overlap(&plate, &g_array_index(labels->reserved, Plate, k)) ? 2 : 0;
    if (cost < best->cost)
        *best = (Choice){plate, cost};
}

/* Touches the circle about the point from outside, with a side or a corner. */
static Plate plate_toward(const Request *request, Point half, Point direction, double distance)
{
    const Point touch = point_move(request->point, direction, distance);
    const Point lean = {CLAMP(2.2 * direction.x, -1, 1), CLAMP(2.2 * direction.y, -1, 1)};
    return (Plate){{touch.x + lean.x * half.x, touch.y + lean.y * half.y}, {1, 0}, half};
}

static void consider_around(const Labels *labels, Choice *best, const Request *request, Point half)
{
    const int n_directions = 16;
    const double start = point_angle(request->direction);
    for (int ring = 0; ring < 2; ring++) {
        for (int k = 0; k < n_directions; k++) {
            const int away = (k + 1) / 2;
            const Point direction =
                point_at_angle(start + (k % 2 ? away : -away) * 2 * G_PI / n_directions);
            consider(
                labels, best,
                plate_toward(request, half, direction, request->distance + ring * 1.6 * half.y),
                0.12 * away + 0.9 * ring);
        }
    }
}

static void consider_along(const Labels *labels, Choice *best, const Request *request, Point half)
{
    const Segment segment = request->segment;
    const double length = point_distance(segment.from, segment.to);
    const Point forward = segment_direction(segment);
    const bool reads_forward = fabs(forward.x) > 1e-6 ? forward.x > 0 : forward.y < 0;
    const double wanted = point_dot(point_subtract(request->point, segment.from), forward);
    const double stride = fmax(2 * half.y, length / 24);
    for (int k = 0; k * stride < 2 * length; k++) {
        const int away = (k + 1) / 2;
        const double place = wanted + (k % 2 ? away : -away) * stride;
        for (int side = 1; side >= -1 && place >= half.x && place <= length - half.x; side -= 2) {
            const Point centre =
                point_move(point_move(segment.from, forward, place), request->direction,
                           side * (request->distance + half.y));
            consider(labels, best,
                     (Plate){centre, point_scale(forward, reads_forward ? 1 : -1), half},
                     1.5 * away * stride / length + (side < 0 ? 0.7 : 0));
        }
    }
}

static Choice choose(const Labels *labels, const Request *request, const char *text,
                     double most_cost)
{
    const Font font = request->label.font;
    const Point size = fonts_measure(labels->fonts, text, font);
    const Point half = {size.x / 2 + 0.18 * font.size, size.y / 2 - 0.04 * font.size};
    Choice best = {.cost = most_cost};
    if (request->placement == PLACE_ALONG)
        consider_along(labels, &best, request, half);
    else if (request->placement == PLACE_NEAR)
        consider_around(labels, &best, request, half);
    else
        consider(labels, &best, plate_toward(request, half, request->direction, request->distance),
                 0);
    return best;
}

static bool is_crossed(const Labels *labels, const Plate *plate)
{
    for (guint k = 0; k < labels->hindrances->len; k++)
        if (plate_is_crossed(plate, &g_array_index(labels->hindrances, Hindrance, k)))
            return true;
    return false;
}

static Seat seat_for(const Request *request)
{
    const Segment point = {request->point, request->point};
    return (Seat){g_str_hash(request->label.text),
                  request->placement == PLACE_ALONG ? request->segment : point};
}

/* The label's mark in the scene before, or NULL if it had none or its anchor has moved. */
static const Mark *mark_before(const Labels *labels, const Request *request)
{
    const Seat wanted = seat_for(request);
    for (guint k = 0; k < labels->before->seats->len; k++) {
        const Seat *seat = &g_array_index(labels->before->seats, Seat, k);
        const Mark *mark = &g_array_index(labels->before->marks[DEPTH_LABELS], Mark, seat->mark);
        if (seat->text_hash == wanted.text_hash && mark->font.size == request->label.font.size &&
            mark->font.is_bold == request->label.font.is_bold &&
            point_distance(seat->anchor.from, wanted.anchor.from) < 1e-6 &&
            point_distance(seat->anchor.to, wanted.anchor.to) < 1e-6)
            return mark;
    }
    return NULL;
}

static Choice choose_afresh(const Labels *labels, const Request *request, const char **text)
{
    const size_t longest = 400;
    const Label *label = &request->label;
    /* A label with a shorter form would rather use it than lie across many lines. */
    const double most_cost = label->short_text ? 4 : INFINITY;
    Choice choice = {.cost = most_cost};
    if (strlen(label->text) < longest)
        choice = choose(labels, request, *text = label->text, most_cost);
    if (choice.cost >= most_cost && label->short_text && strlen(label->short_text) < longest)
        choice = choose(labels, request, *text = label->short_text, INFINITY);
    return choice;
}

static void place(Labels *labels, const Request *request)
{
    const Label *label = &request->label;
    const char *text = request->old_text;
    Choice choice = {.cost = INFINITY};
    if (text)
        consider(labels, &choice, request->old_plate, 0);
    if (choice.plate.half.x == 0)
        choice = choose_afresh(labels, request, &text);
    if (choice.plate.half.x == 0)
        return;

    const Plate plate = choice.plate;
    Seat seat = seat_for(request);
    seat.mark = labels->scene->marks[DEPTH_LABELS]->len;
    g_array_append_val(labels->scene->seats, seat);
    g_array_append_val(labels->taken, plate);
    Mark *mark =
        scene_text(labels->scene, DEPTH_LABELS, plate.centre, text, label->font, label->colour);
    /* Rounded, so that it is the very same angle when the label stays. */
    mark->angle = round(1e9 * point_angle(plate.along)) / 1e9;
    mark->size = point_scale(plate.half, 2);
    if (labels->are_backed || is_crossed(labels, &plate))
        mark->fill = colour_fade(labels->scene->paper, 0.8);
    if (label->target.kind != TARGET_NONE) {
        const Point arm = point_scale(plate.along, fmax(0, plate.half.x - plate.half.y));
        scene_add_target(labels->scene, label->target,
                         (Segment){point_subtract(plate.centre, arm), point_add(plate.centre, arm)},
                         plate.half.y);
    }
}

static void reserve(Labels *labels, Request *request)
{
    const Mark *mark = mark_before(labels, request);
    if (!mark)
        return;
    request->old_text = mark->text;
    request->old_plate = (Plate){*scene_points(labels->before, mark), point_at_angle(mark->angle),
                                 point_scale(mark->size, 0.5)};
    g_array_append_val(labels->reserved, request->old_plate);
}

void labels_place(Labels *labels)
{
    for (guint k = 0; labels->before && k < labels->requests->len; k++)
        reserve(labels, &g_array_index(labels->requests, Request, k));
    for (Rank rank = 0; rank < N_RANKS; rank++)
        for (guint k = 0; k < labels->requests->len; k++)
            if (g_array_index(labels->requests, Request, k).label.rank == rank)
                place(labels, &g_array_index(labels->requests, Request, k));
}
