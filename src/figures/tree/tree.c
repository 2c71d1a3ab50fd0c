/* Each leaf has a slot, and each parent is midway over its children. Where the slots are too small
 * for words, the nodes are dots. */
#include "figures/tree/tree.h"

typedef struct {
    Figure figure;
    TreeContents contents;
} TreeFigure;

typedef struct {
    int depth;
    int n_children;
    int n_leaves;
    int next_slot; /* the first of its leaves' that no child has taken */
    Point at;
} Place;

typedef struct {
    const TreeContents *tree;
    const View *view;
    const FigureState *state;
    Scene *scene;
    Typeset *set;
    Branch *nodes;
    Place *places;
    Point slot;
    Font font;
    bool has_words;
} Drawing;

/* In slots across and levels down. Returns the number of levels. */
static int place_nodes(const Branch *nodes, Place *places, int count)
{
    int n_levels = 1;
    for (int k = count - 1; k >= 0; k--) {
        g_assert(nodes[k].parent < k);
        places[k].n_leaves = MAX(places[k].n_leaves, 1);
        if (k > 0) {
            places[nodes[k].parent].n_leaves += places[k].n_leaves;
            places[nodes[k].parent].n_children++;
        }
    }
    for (int k = 1; k < count; k++) {
        Place *parent = &places[nodes[k].parent];
        places[k].depth = parent->depth + 1;
        places[k].next_slot = parent->next_slot;
        places[k].at.x = places[k].n_children > 0 ? 0 : parent->next_slot;
        parent->next_slot += places[k].n_leaves;
        n_levels = MAX(n_levels, places[k].depth + 1);
    }
    for (int k = count - 1; k > 0; k--)
        places[nodes[k].parent].at.x += places[k].at.x / places[nodes[k].parent].n_children;
    return n_levels;
}

static void lay_out(Drawing *drawing)
{
    const View *view = drawing->view;
    const int n_levels = place_nodes(drawing->nodes, drawing->places, drawing->tree->n_nodes);
    const int n_leaves = drawing->places[0].n_leaves;
    const Point slot = {fmin((view->size.x - view->em) / n_leaves, 9 * view->em),
                        fmin((view->size.y + view->em) / (n_levels + 0.15), 5.5 * view->em)};
    const double size = fmin(view->em, fmin(slot.x / 5.6, slot.y / 4));
    drawing->slot = slot;
    drawing->has_words = size >= 0.62 * view->em;
    drawing->font = (Font){floor(size), false};
    const double top = drawing->has_words ? 2.4 * size : 0.7 * view->em;
    for (Place *place = drawing->places; place < drawing->places + drawing->tree->n_nodes; place++)
        place->at = (Point){
            view->size.x / 2 + (place->at.x - (n_leaves - 1) / 2.0) * slot.x,
            top + place->depth * fmin(slot.y, (view->size.y - 2 * top) / MAX(n_levels - 1, 1))};
}

static Colour fill_of(const Theme *theme, BranchKind kind)
{
    if (kind == BRANCH_OPEN)
        return colour_mix(theme->paper, theme->rows[0], 0.22);
    if (kind == BRANCH_SOLVED)
        return colour_mix(theme->paper, theme->rows[2], 0.3);
    return kind == BRANCH_INNER
               ? theme->paper
               : colour_mix(theme->paper, kind == BRANCH_FAILED ? theme->alarm : theme->faint,
                            0.13);
}

/* A value that is too long for its box is rounded. */
static const char *value_that_fits(const Drawing *drawing, int index, double width)
{
    const char *exact = drawing->nodes[index].value;
    if (fonts_measure(drawing->state->fonts, exact, (Font){drawing->font.size, true}).x < width)
        return exact;
    g_autoptr(Typeset) decimal =
        typeset_new(drawing->tree->problem, (TypesetOptions){.decimals = true});
    return typeset_printf(drawing->set, "%s",
                          drawing->tree->describe(index, decimal, drawing->tree->data).value);
}

static void draw_node(const Drawing *drawing, int index)
{
    const Theme *theme = &drawing->state->theme;
    const BranchKind kind = drawing->nodes[index].kind;
    const Point at = drawing->places[index].at;
    const double size = drawing->font.size;
    const Pen pen = index == drawing->tree->lit
                        ? (Pen){theme->highlight, 4, 0}
                        : (Pen){theme->faint, theme->boldness, kind == BRANCH_OPEN ? 3 : 0};
    const Target target = {.kind = TARGET_NODE, .index = index};
    if (!drawing->has_words) {
        const double radius =
            CLAMP(0.4 * fmin(drawing->slot.x, drawing->slot.y), 2, 0.55 * drawing->view->em);
        scene_disc(drawing->scene, DEPTH_POINTS, at, radius,
                   colour_mix(theme->paper, fill_of(theme, kind), 2.5),
                   (Pen){pen.colour, pen.width, 0});
        scene_add_target(drawing->scene, target, (Segment){at, at}, radius + 3);
        return;
    }
    const Point half = {fmin(0.47 * drawing->slot.x, 3.2 * size), 1.3 * size};
    g_autoptr(GArray) box =
        polygon_new_from_box((Box){point_subtract(at, half), point_add(at, half)});
    scene_polygon(drawing->scene, DEPTH_POINTS, box, fill_of(theme, kind))->pen = pen;
    const char *value = value_that_fits(drawing, index, 2 * half.x - 2.4 * size);
    const double width = fonts_measure(drawing->state->fonts, value, (Font){size, true}).x;
    scene_text(drawing->scene, DEPTH_POINTS, point_add(at, (Point){0, -0.58 * size}), value,
               (Font){floor(size * fmin(1, 1.9 * half.x / width)), true}, theme->ink);
    scene_text(drawing->scene, DEPTH_POINTS, point_add(at, (Point){0, 0.6 * size}),
               drawing->nodes[index].caption, (Font){floor(0.92 * size), false}, theme->ink);
    /* The node's number moves above the box when the value needs the room. */
    const double rise = width < 2 * half.x - 2.4 * size ? 0.72 : 1.8;
    scene_text(drawing->scene, DEPTH_POINTS,
               point_add(at, (Point){0.7 * size - half.x, -rise * size}),
               typeset_printf(drawing->set, "%d", index + 1), (Font){floor(0.78 * size), false},
               theme->faint);
    scene_add_target(drawing->scene, target,
                     (Segment){{at.x - half.x + half.y, at.y}, {at.x + half.x - half.y, at.y}},
                     1.1 * half.y);
}

static void draw_edge(const Drawing *drawing, int index)
{
    const Theme *theme = &drawing->state->theme;
    const Point from = drawing->places[drawing->nodes[index].parent].at;
    const Point to = drawing->places[index].at;
    const Pen pen = {theme->faint, theme->boldness, 0};
    if (!drawing->has_words) {
        scene_line(drawing->scene, DEPTH_LINES, (Segment){from, to}, pen);
        return;
    }
    const Point elbow = {to.x, (from.y + to.y) / 2};
    scene_line(drawing->scene, DEPTH_LINES, (Segment){from, {from.x, elbow.y}}, pen);
    scene_line(drawing->scene, DEPTH_LINES, (Segment){{from.x, elbow.y}, elbow}, pen);
    scene_line(drawing->scene, DEPTH_LINES, (Segment){elbow, to}, pen);
    const char *choice = drawing->nodes[index].edge;
    const Point size = fonts_measure(drawing->state->fonts, choice, drawing->font);
    Mark *label =
        scene_text(drawing->scene, DEPTH_LABELS, elbow, choice, drawing->font, theme->ink);
    label->size = (Point){size.x + 4, size.y - 2};
    label->fill = theme->paper;
}

static Scene *draw(const Figure *figure, const View *view, const FigureState *state)
{
    const TreeContents *tree = &((const TreeFigure *)figure)->contents;
    g_autoptr(Typeset) set = typeset_new(tree->problem, state->numbers);
    g_autofree Branch *nodes = g_new0(Branch, tree->n_nodes);
    g_autofree Place *places = g_new0(Place, tree->n_nodes);
    Drawing drawing = {tree, view,  state, scene_new(view->size, state->theme.paper),
                       set,  nodes, places};
    for (int k = 0; k < tree->n_nodes; k++)
        nodes[k] = tree->describe(k, NULL, tree->data);
    lay_out(&drawing);
    for (int k = 0; k < tree->n_nodes; k++) {
        if (drawing.has_words)
            nodes[k] = tree->describe(k, set, tree->data);
        if (k > 0)
            draw_edge(&drawing, k);
        draw_node(&drawing, k);
    }
    return drawing.scene;
}

Figure *tree_figure_new(TreeContents contents)
{
    static const FigureKind kind = {.draw = draw};
    g_assert(contents.n_nodes > 0);
    return g_memdup2(&(TreeFigure){{&kind}, contents}, sizeof(TreeFigure));
}
