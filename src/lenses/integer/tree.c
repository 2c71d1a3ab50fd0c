/* The tree of branch and bound. Each leaf has a slot, and each parent is midway over its children.
 * Where the slots are too small for words, the nodes are dots. */
#include "lenses/integer/integer-words.h"
#include "lenses/integer/layers.h"

typedef struct {
    const Tree *tree;
    Scene *scene;
    Fonts *fonts;
    Typeset *set;
    Point *places; /* by node */
    Point slot;
    Font font;
    bool has_words;
} Drawing;

static bool is_leaf(const Tree *tree, const Node *node)
{
    return node_fate_at(node, tree->step) != FATE_BRANCHED;
}

static void lay_out(Drawing *drawing, const GPtrArray *outline)
{
    const Tree *tree = drawing->tree;
    int n_leaves = 0;
    int n_levels = 1;
    for (guint k = 0; k < outline->len; k++) {
        const Node *node = outline->pdata[k];
        if (node->born <= tree->step && is_leaf(tree, node))
            drawing->places[node->number].x = n_leaves++;
        n_levels = node->born <= tree->step ? MAX(n_levels, node->depth + 1) : n_levels;
    }
    for (guint k = outline->len; k-- > 0;) {
        const Node *node = outline->pdata[k];
        if (node->parent && node->born <= tree->step)
            drawing->places[node->parent->number].x +=
                drawing->places[node->number].x /
                (node->split.is_union ? problem_n_branches(tree->search->problem, node->split.index)
                                      : 2);
    }
    const Point slot = {fmin((tree->size.x - tree->em) / n_leaves, 9 * tree->em),
                        fmin((tree->size.y + tree->em) / (n_levels + 0.15), 5.5 * tree->em)};
    const double size = fmin(tree->em, fmin(slot.x / 5.6, slot.y / 4));
    drawing->slot = slot;
    drawing->has_words = size >= 0.62 * tree->em;
    drawing->font = (Font){floor(size), false};
    for (guint k = 0; k < outline->len; k++) {
        const Node *node = outline->pdata[k];
        Point *place = &drawing->places[node->number];
        const double top = drawing->has_words ? 2.4 * size : 0.7 * tree->em;
        *place = (Point){tree->size.x / 2 + (place->x - (n_leaves - 1) / 2.0) * slot.x,
                         top + node->depth *
                                   fmin(slot.y, (tree->size.y - 2 * top) / MAX(n_levels - 1, 1))};
    }
}

static Colour fill_of(const Theme *theme, Fate fate)
{
    if (fate == FATE_OPEN)
        return colour_mix(theme->paper, theme->rows[0], 0.22);
    if (fate == FATE_INTEGRAL)
        return colour_mix(theme->paper, theme->rows[2], 0.3);
    return fate == FATE_BRANCHED
               ? theme->paper
               : colour_mix(theme->paper, fate == FATE_INFEASIBLE ? theme->alarm : theme->faint,
                            0.13);
}

/* A bound that is too long for its box is rounded. */
static const char *bound_that_fits(const Drawing *drawing, const Node *node, double width)
{
    const char *exact = words_node_bound(drawing->set, node);
    if (fonts_measure(drawing->fonts, exact, (Font){drawing->font.size, true}).x < width)
        return exact;
    g_autoptr(Typeset) decimal =
        typeset_new(drawing->set->problem, (TypesetOptions){.decimals = true});
    return typeset_printf(drawing->set, "%s", words_node_bound(decimal, node));
}

static void draw_node(const Drawing *drawing, const Node *node)
{
    const Theme *theme = &drawing->tree->theme;
    const Fate fate = node_fate_at(node, drawing->tree->step);
    const Point at = drawing->places[node->number];
    const double size = drawing->font.size;
    const Pen pen = node == drawing->tree->lit
                        ? (Pen){theme->highlight, 4, 0}
                        : (Pen){theme->faint, theme->boldness, fate == FATE_OPEN ? 3 : 0};
    const Target target = {.kind = TARGET_NODE, .index = node->number};
    if (!drawing->has_words) {
        const double radius =
            CLAMP(0.4 * fmin(drawing->slot.x, drawing->slot.y), 2, 0.55 * drawing->tree->em);
        scene_disc(drawing->scene, DEPTH_POINTS, at, radius,
                   colour_mix(theme->paper, fill_of(theme, fate), 2.5),
                   (Pen){pen.colour, pen.width, 0});
        scene_add_target(drawing->scene, target, (Segment){at, at}, radius + 3);
        return;
    }
    const Point half = {fmin(0.47 * drawing->slot.x, 3.2 * size), 1.3 * size};
    g_autoptr(GArray) box =
        polygon_new_from_box((Box){point_subtract(at, half), point_add(at, half)});
    scene_polygon(drawing->scene, DEPTH_POINTS, box, fill_of(theme, fate))->pen = pen;
    const char *bound =
        fate == FATE_INFEASIBLE ? "∅" : bound_that_fits(drawing, node, 2 * half.x - 2.4 * size);
    const double width = fonts_measure(drawing->fonts, bound, (Font){size, true}).x;
    scene_text(drawing->scene, DEPTH_POINTS, point_add(at, (Point){0, -0.58 * size}), bound,
               (Font){floor(size * fmin(1, 1.9 * half.x / width)), true}, theme->ink);
    scene_text(drawing->scene, DEPTH_POINTS, point_add(at, (Point){0, 0.6 * size}),
               words_fate(fate), (Font){floor(0.92 * size), false}, theme->ink);
    /* The node's number moves above the box when the bound needs the room. */
    const double rise = width < 2 * half.x - 2.4 * size ? 0.72 : 1.8;
    scene_text(drawing->scene, DEPTH_POINTS,
               point_add(at, (Point){0.7 * size - half.x, -rise * size}),
               typeset_printf(drawing->set, "%d", node->number + 1),
               (Font){floor(0.78 * size), false}, theme->faint);
    scene_add_target(drawing->scene, target,
                     (Segment){{at.x - half.x + half.y, at.y}, {at.x + half.x - half.y, at.y}},
                     1.1 * half.y);
}

static void draw_edge(const Drawing *drawing, const Node *node)
{
    const Theme *theme = &drawing->tree->theme;
    const Point from = drawing->places[node->parent->number];
    const Point to = drawing->places[node->number];
    const Pen pen = {theme->faint, theme->boldness, 0};
    if (!drawing->has_words) {
        scene_line(drawing->scene, DEPTH_LINES, (Segment){from, to}, pen);
        return;
    }
    const Point elbow = {to.x, (from.y + to.y) / 2};
    scene_line(drawing->scene, DEPTH_LINES, (Segment){from, {from.x, elbow.y}}, pen);
    scene_line(drawing->scene, DEPTH_LINES, (Segment){{from.x, elbow.y}, elbow}, pen);
    scene_line(drawing->scene, DEPTH_LINES, (Segment){elbow, to}, pen);
    const char *choice = words_choice(drawing->set, node);
    const Point size = fonts_measure(drawing->fonts, choice, drawing->font);
    Mark *label =
        scene_text(drawing->scene, DEPTH_LABELS, elbow, choice, drawing->font, theme->ink);
    label->size = (Point){size.x + 4, size.y - 2};
    label->fill = theme->paper;
}

Scene *tree_draw(const Tree *tree, Fonts *fonts)
{
    const Search *search = tree->search;
    g_autoptr(Typeset) set = typeset_new(search->problem, tree->numbers);
    g_autoptr(GPtrArray) outline = search_outline(search);
    g_autofree Point *places = g_new0(Point, search->nodes->len);
    Drawing drawing = {tree, scene_new(tree->size, tree->theme.paper), fonts, set, places};
    lay_out(&drawing, outline);
    for (int k = 0; k < (int)search->nodes->len && search_node(search, k)->born <= tree->step;
         k++) {
        if (k > 0)
            draw_edge(&drawing, search_node(search, k));
        draw_node(&drawing, search_node(search, k));
    }
    return drawing.scene;
}
