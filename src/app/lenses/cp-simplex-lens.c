#include "app/lenses/cp-simplex-lens.h"

#include "app/cp-table-view.h"
#include "app/lenses/cp-transport.h"
#include "app/widgets.h"
#include "report/step-words.h"

struct _CpSimplexLens {
    CpLens parent_instance;
    int shown_step;

    CpTransport *transport;
    GtkLabel *heading;
    GtkLabel *point;
    GtkLabel *reason;
    GtkLabel *too_large;
    CpTableView *tableau;
};

G_DEFINE_FINAL_TYPE(CpSimplexLens, cp_simplex_lens, CP_TYPE_LENS)

static CpSession *session_of(CpSimplexLens *self)
{
    return cp_lens_get_session(CP_LENS(self));
}

static void show_step(CpSimplexLens *self, const Walk *walk)
{
    self->shown_step = MIN((int)cp_transport_get_position(self->transport), walk_length(walk) - 1);
    g_autoptr(Typeset) set = cp_session_new_typeset(session_of(self));
    g_autoptr(Tableau) tableau = tableau_new(walk, self->shown_step);
    g_autoptr(Vector) point = basis_point(tableau->basis);
    Table *table = table_of_tableau(set, tableau);
    label_show_text(self->heading, words_step_title(set, walk, self->shown_step));
    label_show_text(self->point, typeset_assignment(set, point, 12));
    label_show_text(self->reason, words_step_reason(set, walk, tableau));
    label_show_text(self->too_large, table ? NULL : words_tableau_too_large());
    cp_table_view_set_table(self->tableau, table);
}

static void cp_simplex_lens_update(CpLens *lens, const Study *study)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    cp_transport_set_length(self->transport, walk_length(study->walk));
    show_step(self, study->walk);
}

static void on_moved(CpSimplexLens *self)
{
    const Study *study = cp_session_get_study(session_of(self));
    if (study && (int)cp_transport_get_position(self->transport) != self->shown_step) {
        show_step(self, study->walk);
        cp_table_view_reveal_pivot(self->tableau);
    }
    cp_session_redraw(session_of(self));
}

static void rewind_walk(CpSimplexLens *self)
{
    cp_transport_jump(self->transport, 0);
}

static void cp_simplex_lens_draw(CpLens *lens, Plot *plot)
{
    layer_walk(plot, cp_transport_get_position(CP_SIMPLEX_LENS(lens)->transport));
}

static void cp_simplex_lens_step(CpLens *lens, int direction)
{
    cp_transport_step(CP_SIMPLEX_LENS(lens)->transport, direction);
}

static void cp_simplex_lens_attach(CpLens *lens, CpSession *session)
{
    CpSimplexLens *self = CP_SIMPLEX_LENS(lens);
    cp_table_view_attach(self->tableau, session);
    CONNECT(cp_session_get_document(session), "replaced", rewind_walk, self);
}

static void cp_simplex_lens_class_init(CpSimplexLensClass *class)
{
    CP_LENS_CLASS(class)->attach = cp_simplex_lens_attach;
    CP_LENS_CLASS(class)->update = cp_simplex_lens_update;
    CP_LENS_CLASS(class)->draw = cp_simplex_lens_draw;
    CP_LENS_CLASS(class)->step = cp_simplex_lens_step;
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-simplex-lens.ui");
    BIND_CHILD(class, CpSimplexLens, transport);
    BIND_CHILD(class, CpSimplexLens, heading);
    BIND_CHILD(class, CpSimplexLens, point);
    BIND_CHILD(class, CpSimplexLens, reason);
    BIND_CHILD(class, CpSimplexLens, too_large);
    BIND_CHILD(class, CpSimplexLens, tableau);
    BIND_CALLBACK(class, on_moved);
}

static void cp_simplex_lens_init(CpSimplexLens *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
