#include "app/lenses/integer/cp-cuts-page.h"

#include "app/lenses/cp-transport.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"

#include <glib/gi18n.h>

typedef struct {
    GArray *sources;
    Cutting *cutting; /* NULL for a problem with unions */
    GArray *frames;
} Work;

struct _CpCutsPage {
    CpIntegerPage parent_instance;
    GArray *sources; /* of int, by round: the student's column, or NONE */
    int shown;

    CpTransport *transport;
    GtkLabel *scaling;
    GtkLabel *heading;
    CpTableView *tableau;
    CpTableView *rounding;
    GtkLabel *reason;
    GtkLabel *hint;
};

G_DEFINE_FINAL_TYPE(CpCutsPage, cp_cuts_page, CP_TYPE_INTEGER_PAGE)

static void prepare(CpIntegerPage *page, void *work)
{
    ((Work *)work)->sources = g_array_copy(CP_CUTS_PAGE(page)->sources);
}

static void run(void *data, const Study *study, Progress *progress)
{
    Work *work = data;
    if (study->problem->unions->len == 0)
        work->cutting = cutting_new(study->problem, work->sources, progress);
    if (work->cutting)
        work->frames = cutting_frames(work->cutting);
}

static void clear_work(void *data)
{
    Work *work = data;
    g_clear_pointer(&work->frames, g_array_unref);
    g_clear_pointer(&work->cutting, cutting_free);
    g_array_unref(work->sources);
}

static int count_frames(const Work *work)
{
    return work && work->frames ? (int)work->frames->len : 0;
}

static void show_frame(CpCutsPage *self)
{
    const Work *work = cp_integer_page_get_work(self);
    CpSession *session = cp_integer_page_get_session(self);
    g_autoptr(Typeset) set = cp_session_new_typeset(session);
    self->shown = (int)cp_transport_get_position(self->transport);
    const Frame frame = g_array_index(work->frames, Frame, self->shown);
    const bool can_choose =
        frame.stage != STAGE_PIVOT && cutting_round(work->cutting, frame.round)->cut;
    label_show_text(self->scaling, self->shown == 0 ? words_scaling(set, work->cutting) : NULL);
    label_show_text(self->heading, words_frame_title(set, work->cutting, frame));
    cp_table_view_set_table(
        self->tableau, table_of_frame(set, work->cutting, frame, cp_session_get_notation(session)));
    cp_table_view_reveal_pivot(self->tableau);
    cp_table_view_set_table(self->rounding, table_of_rounding(set, work->cutting, frame));
    label_show_text(self->reason, words_frame(set, work->cutting, frame));
    label_show_text(self->hint,
                    can_choose ? _("Choose another fractional row to cut from that one.") : NULL);
}

static void show(CpIntegerPage *page, const Study *study G_GNUC_UNUSED)
{
    CpCutsPage *self = CP_CUTS_PAGE(page);
    const Work *work = cp_integer_page_get_work(self);
    cp_transport_set_length(self->transport, MAX(count_frames(work), 1));
    if (count_frames(work) > 0) {
        show_frame(self);
        return;
    }
    g_autoptr(Typeset) set = cp_session_new_typeset(cp_integer_page_get_session(self));
    label_show_text(self->scaling, NULL);
    label_show_text(self->heading, NULL);
    label_show_text(self->hint, NULL);
    cp_table_view_set_table(self->tableau, NULL);
    cp_table_view_set_table(self->rounding, NULL);
    label_show_text(self->reason, work->cutting ? words_cutting_end(set, work->cutting)
                                                : words_no_cuts_for_unions());
}

static void on_moved(CpCutsPage *self)
{
    if (count_frames(cp_integer_page_get_work(self)) > 0 &&
        (int)cp_transport_get_position(self->transport) != self->shown)
        show_frame(self);
    cp_session_redraw(cp_integer_page_get_session(self));
}

static void on_row_activated(CpCutsPage *self, int row)
{
    const Work *work = cp_integer_page_get_work(self);
    const Frame frame = g_array_index(work->frames, Frame, self->shown);
    const Round *round = cutting_round(work->cutting, frame.round);
    if (frame.stage == STAGE_PIVOT || !round->cut || row == NONE)
        return;
    g_autoptr(Basis) basis = walk_basis_at(round->optimum, walk_length(round->optimum) - 1);
    g_autoptr(Cut) cut = cut_new(basis, row);
    if (!cut) {
        cp_session_tell(cp_integer_page_get_session(self),
                        _("A cut needs the row of a variable that must be an integer and is not."));
        return;
    }
    const int usual = NONE;
    g_array_set_size(self->sources, MIN(self->sources->len, (guint)frame.round));
    while ((int)self->sources->len < frame.round)
        g_array_append_val(self->sources, usual);
    g_array_append_val(self->sources, basis->basic[row]);
    cp_integer_page_redo(self);
}

/* Once it is cut off, the relaxation's optimum is a corner like any other. */
static void cp_cuts_page_adjust(CpLens *lens, PlotState *state)
{
    state->hides[LAYER_OPTIMUM] |= cp_transport_get_position(CP_CUTS_PAGE(lens)->transport) >= 1;
}

static void cp_cuts_page_draw(CpLens *lens, Plot *plot)
{
    const Work *work = cp_integer_page_get_work(lens);
    if (count_frames(work) > 0)
        layer_cuts(plot, work->cutting, work->frames,
                   cp_transport_get_position(CP_CUTS_PAGE(lens)->transport));
}

static bool cp_cuts_page_step(CpLens *lens, int direction)
{
    return cp_transport_step(CP_CUTS_PAGE(lens)->transport, direction);
}

static void on_replaced(CpCutsPage *self)
{
    g_array_set_size(self->sources, 0);
    cp_transport_jump(self->transport, 0);
}

static void cp_cuts_page_attach(CpLens *lens, CpSession *session)
{
    CpCutsPage *self = CP_CUTS_PAGE(lens);
    cp_table_view_attach(self->tableau, session);
    cp_table_view_attach(self->rounding, session);
    CONNECT(cp_session_get_document(session), "replaced", on_replaced, self);
}

static void cp_cuts_page_finalize(GObject *object)
{
    g_array_unref(CP_CUTS_PAGE(object)->sources);
    G_OBJECT_CLASS(cp_cuts_page_parent_class)->finalize(object);
}

static void cp_cuts_page_class_init(CpCutsPageClass *class)
{
    CpIntegerPageClass *page = CP_INTEGER_PAGE_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = cp_cuts_page_finalize;
    CP_LENS_CLASS(class)->attach = cp_cuts_page_attach;
    CP_LENS_CLASS(class)->adjust = cp_cuts_page_adjust;
    CP_LENS_CLASS(class)->draw = cp_cuts_page_draw;
    CP_LENS_CLASS(class)->step = cp_cuts_page_step;
    page->work_size = sizeof(Work);
    page->prepare = prepare;
    page->run = run;
    page->clear_work = clear_work;
    page->show = show;
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-cuts-page.ui");
    BIND_CHILD(class, CpCutsPage, transport);
    BIND_CHILD(class, CpCutsPage, scaling);
    BIND_CHILD(class, CpCutsPage, heading);
    BIND_CHILD(class, CpCutsPage, tableau);
    BIND_CHILD(class, CpCutsPage, rounding);
    BIND_CHILD(class, CpCutsPage, reason);
    BIND_CHILD(class, CpCutsPage, hint);
    BIND_CALLBACK(class, on_moved);
    BIND_CALLBACK(class, on_row_activated);
}

static void cp_cuts_page_init(CpCutsPage *self)
{
    self->sources = g_array_new(FALSE, FALSE, sizeof(int));
    gtk_widget_init_template(GTK_WIDGET(self));
}
