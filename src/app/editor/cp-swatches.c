#include "app/editor/cp-swatches.h"

#include "app/widgets/widgets.h"
#include "language/edit.h"
#include "model/discrete.h"

enum {
    WIDTH = 26,
    MOST_STRIPES = 4,
};

/* What starts on one line: the constraints from first to last, or else a dormant row. */
typedef struct {
    int first;
    int last;
    int dormant;
} Line;

struct _CpSwatches {
    GtkSourceGutterRenderer parent_instance;
    CpDocument *document; /* both are the editor's */
    CpAppearance *appearance;
    GArray *lines;
};

G_DEFINE_FINAL_TYPE(CpSwatches, cp_swatches, GTK_SOURCE_TYPE_GUTTER_RENDERER)

/* Counts lines as the text goes by, since constraints mostly come in the order written. */
static Line *line_at(CpSwatches *self, const char *text, int position, int *scanned, guint *line)
{
    if (position < *scanned) {
        *scanned = 0;
        *line = 0;
    }
    for (; *scanned < position; ++*scanned)
        *line += text[*scanned] == '\n';
    return &g_array_index(self->lines, Line, *line);
}

static void find_lines(CpSwatches *self)
{
    const Study *study = cp_document_get_study(self->document);
    const char *text = cp_document_get_studied_text(self->document);
    const Line empty = {NONE, NONE, NONE};
    g_array_set_size(self->lines, 0);
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (!study)
        return;
    g_array_append_val(self->lines, empty);
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n'))
        g_array_append_val(self->lines, empty);

    int scanned = 0;
    guint number = 0;
    for (int i = 0; i < problem_n_written(study->problem); i++) {
        const Span extent = problem_written(study->problem, i)->source.extent;

        if (extent.end == 0)
            continue;
        Line *line = line_at(self, text, extent.start, &scanned, &number);
        line->first = line->first == NONE ? i : line->first;
        line->last = line->last == NONE || line->last == i - 1 ? i : line->last;
    }
    for (guint k = 0; k < study->problem->dormant_rows->len; k++) {
        const Span marker = g_array_index(study->problem->dormant_rows, DormantRow, k).marker;
        line_at(self, text, marker.start, &scanned, &number)->dormant = (int)k;
    }
}

/* While the text has a mistake, the swatches stay as long as its lines have not moved. */
static Line get_line(CpSwatches *self, int line)
{
    GtkTextBuffer *buffer = GTK_TEXT_BUFFER(self->document);
    const bool is_known = gtk_text_buffer_get_line_count(buffer) == (int)self->lines->len &&
                          line < (int)self->lines->len;
    return is_known ? g_array_index(self->lines, Line, line) : (Line){NONE, NONE, NONE};
}

int cp_swatches_constraint_on(CpSwatches *self, int line)
{
    return get_line(self, line).first;
}

void cp_swatches_toggle(CpSwatches *self, int line)
{
    const Line row = get_line(self, line);
    if ((row.first == NONE && row.dormant == NONE) || !cp_document_can_edit(self->document))
        return;
    const Problem *problem = cp_document_get_study(self->document)->problem;
    if (row.last >= problem_n_constraints(problem)) {
        cp_document_tell(self->document,
                         _("A row inside “either” cannot be switched off by itself."));
        return;
    }
    const char *text = cp_document_get_studied_text(self->document);
    cp_document_apply_edit(self->document,
                           row.first != NONE
                               ? lpp_edit_switch_off(text, problem, row.first, row.last)
                               : lpp_edit_switch_on(text, &g_array_index(problem->dormant_rows,
                                                                         DormantRow, row.dormant)));
}

static void draw_stripes(CpSwatches *self, GtkSnapshot *snapshot, Line line, graphene_rect_t box)
{
    const Problem *problem = cp_document_get_study(self->document)->problem;
    const int count = MIN(line.last - line.first + 1, MOST_STRIPES);
    GskRoundedRect outline;
    gtk_snapshot_push_rounded_clip(snapshot, gsk_rounded_rect_init_from_rect(&outline, &box, 3));
    for (int k = 0; k < count; k++) {
        const double from = round(box.size.width * (double)k / count);
        snapshot_fill(snapshot,
                      theme_row_colour(cp_appearance_get_theme(self->appearance),
                                       problem_written(problem, line.first + k)->colour),
                      box.origin.x + from, box.origin.y, box.size.width - from, box.size.height);
    }
    gtk_snapshot_pop(snapshot);
}

static void cp_swatches_snapshot_line(GtkSourceGutterRenderer *renderer, GtkSnapshot *snapshot,
                                      GtkSourceGutterLines *lines, guint number)
{
    CpSwatches *self = CP_SWATCHES(renderer);
    const Line line = get_line(self, (int)number);
    if (line.first == NONE && line.dormant == NONE)
        return;
    int y = 0;
    int height = 0;
    gtk_source_gutter_lines_get_line_yrange(
        lines, number, GTK_SOURCE_GUTTER_RENDERER_ALIGNMENT_MODE_FIRST, &y, &height);
    const float size = 14;
    graphene_rect_t box = {{(WIDTH - size) / 2 + 2, floorf((float)y + ((float)height - size) / 2)},
                           {size, size}};
    if (line.first != NONE) {
        draw_stripes(self, snapshot, line, box);
        return;
    }
    const Theme *theme = cp_appearance_get_theme(self->appearance);
    const GArray *dormant = cp_document_get_study(self->document)->problem->dormant_rows;
    snapshot_fill_rounded(
        snapshot, theme_row_colour(theme, g_array_index(dormant, DormantRow, line.dormant).colour),
        box, 3);
    snapshot_fill_rounded(snapshot, theme->paper, *graphene_rect_inset(&box, 2, 2), 1);
}

static gboolean cp_swatches_query_activatable(GtkSourceGutterRenderer *renderer, GtkTextIter *iter,
                                              GdkRectangle *area G_GNUC_UNUSED)
{
    const Line line = get_line(CP_SWATCHES(renderer), gtk_text_iter_get_line(iter));
    return line.first != NONE || line.dormant != NONE;
}

static void cp_swatches_activate(GtkSourceGutterRenderer *renderer, GtkTextIter *iter,
                                 GdkRectangle *area G_GNUC_UNUSED, guint button,
                                 GdkModifierType state G_GNUC_UNUSED, int n_presses G_GNUC_UNUSED)
{
    if (button == GDK_BUTTON_PRIMARY)
        cp_swatches_toggle(CP_SWATCHES(renderer), gtk_text_iter_get_line(iter));
}

static void cp_swatches_finalize(GObject *object)
{
    g_array_unref(CP_SWATCHES(object)->lines);
    G_OBJECT_CLASS(cp_swatches_parent_class)->finalize(object);
}

static void cp_swatches_class_init(CpSwatchesClass *class)
{
    GtkSourceGutterRendererClass *renderer = GTK_SOURCE_GUTTER_RENDERER_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_swatches_finalize;
    renderer->snapshot_line = cp_swatches_snapshot_line;
    renderer->query_activatable = cp_swatches_query_activatable;
    renderer->activate = cp_swatches_activate;
}

static void cp_swatches_init(CpSwatches *self)
{
    self->lines = g_array_new(FALSE, FALSE, sizeof(Line));
    gtk_widget_set_size_request(GTK_WIDGET(self), WIDTH, -1);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "pointer");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self),
                                _("Click a colour to switch its row off or on (Ctrl+/)"));
}

CpSwatches *cp_swatches_new(CpDocument *document, CpAppearance *appearance)
{
    CpSwatches *self = g_object_new(CP_TYPE_SWATCHES, NULL);
    self->document = document;
    self->appearance = appearance;
    CONNECT(document, "notify::study", find_lines, self);
    CONNECT(appearance, "notify::theme", gtk_widget_queue_draw, self);
    return self;
}
