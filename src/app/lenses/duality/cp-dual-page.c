#include "app/lenses/duality/cp-dual-page.h"

#include "app/cp-column.h"
#include "app/lenses/cp-transport.h"
#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "figures/plot/framing.h"
#include "lenses/duality/dual-words.h"
#include "lenses/simplex/layers.h"

#include <glib/gi18n.h>

struct _CpDualPage {
    CpDualityPage parent_instance;
    bool is_at_end; /* and so stays there as the walk gets longer or shorter */

    CpTransport *transport;
    CpColumn *parts;
    GtkLabel *shadow;
    CpTableView *dual;
    CpTableView *rules;
    GtkLabel *rule_words;
    GtkLabel *pairing;
    CpTableView *pairings;
    GtkLabel *pairing_words;
};

G_DEFINE_FINAL_TYPE(CpDualPage, cp_dual_page, CP_TYPE_DUALITY_PAGE)

static void on_moved(CpDualPage *self)
{
    const Duality *duality = cp_duality_page_get_duality(self);
    g_autoptr(Typeset) set = cp_duality_page_new_typeset(self);
    const int step = (int)cp_transport_get_position(self->transport);
    if (duality->solutions)
        self->is_at_end = step == (int)duality->solutions->len - 1;
    if (!cp_session_is_hurried(cp_duality_page_get_session(self)))
        label_show_text(self->shadow,
                        duality->solutions ? words_dual_solution(set, duality, step) : NULL);
    cp_session_redraw(cp_duality_page_get_session(self));
}

static void show_dual(CpDualPage *self, const Duality *duality)
{
    g_autoptr(Typeset) set = cp_duality_page_new_typeset(self);
    cp_column_set_abreast(self->parts, !duality->primal->picture && !duality->drawn);
    cp_table_view_set_table(self->dual, table_of_dual(set, duality->dual));
    cp_table_view_set_table(self->rules, table_of_sign_rules(set, duality->dual));
    label_show_text(self->rule_words, words_sign_rules(duality->dual));
    label_show_text(self->pairing, words_pairing(set, duality));
    cp_table_view_set_table(self->pairings, table_of_pairings(duality));
    label_show_text(self->pairing_words, words_pairings());
}

static void cp_dual_page_update(CpLens *lens, const Study *study G_GNUC_UNUSED)
{
    CpDualPage *self = CP_DUAL_PAGE(lens);
    const Duality *duality = cp_duality_page_get_duality(self);
    if (!cp_session_is_hurried(cp_lens_get_session(lens)))
        show_dual(self, duality);

    const int length = duality->solutions ? (int)duality->solutions->len : 1;
    gtk_widget_set_visible(GTK_WIDGET(self->transport), duality->solutions != NULL);
    cp_transport_set_length(self->transport, length);
    if (self->is_at_end)
        cp_transport_jump(self->transport, length - 1);
    on_moved(self);
}

static void on_open(CpDualPage *self)
{
    g_autoptr(Typeset) set = cp_duality_page_new_typeset(self);
    g_autofree char *text = dual_as_text(set, cp_duality_page_get_duality(self)->dual, false);
    CpDocument *document = cp_session_get_document(cp_duality_page_get_session(self));
    gtk_widget_activate_action(GTK_WIDGET(self), "win.open-text-beside", "(ss)",
                               typeset_printf(set, _("Dual of %s"), cp_document_get_name(document)),
                               text);
}

static void cp_dual_page_adjust(CpLens *lens, PlotState *state)
{
    state->wanted = box_of_points(cp_duality_page_get_duality(lens)->route.path);
}

static void cp_dual_page_draw(CpLens *lens, Plot *plot)
{
    const Route *route = &cp_duality_page_get_duality(lens)->route;
    if (route->path)
        layer_walk(plot, route, cp_transport_get_position(CP_DUAL_PAGE(lens)->transport));
    else
        layer_best_iso_line(plot);
}

static void cp_dual_page_draw_dual(CpDualityPage *page, Plot *plot)
{
    layer_dual_solutions(plot, cp_duality_page_get_duality(page),
                         cp_transport_get_position(CP_DUAL_PAGE(page)->transport));
}

static bool cp_dual_page_step(CpLens *lens, int direction)
{
    return cp_transport_step(CP_DUAL_PAGE(lens)->transport, direction);
}

static void cp_dual_page_attach(CpLens *lens, CpSession *session)
{
    CpDualPage *self = CP_DUAL_PAGE(lens);
    cp_table_view_attach(self->dual, session);
    cp_table_view_attach(self->rules, session);
    cp_table_view_attach(self->pairings, session);
}

static void cp_dual_page_class_init(CpDualPageClass *class)
{
    CpLensClass *lens = CP_LENS_CLASS(class);
    lens->attach = cp_dual_page_attach;
    lens->update = cp_dual_page_update;
    lens->adjust = cp_dual_page_adjust;
    lens->draw = cp_dual_page_draw;
    lens->step = cp_dual_page_step;
    CP_DUALITY_PAGE_CLASS(class)->draw_dual = cp_dual_page_draw_dual;
    g_type_ensure(CP_TYPE_TRANSPORT);
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-dual-page.ui");
    BIND_CHILD(class, CpDualPage, transport);
    BIND_CHILD(class, CpDualPage, parts);
    BIND_CHILD(class, CpDualPage, shadow);
    BIND_CHILD(class, CpDualPage, dual);
    BIND_CHILD(class, CpDualPage, rules);
    BIND_CHILD(class, CpDualPage, rule_words);
    BIND_CHILD(class, CpDualPage, pairing);
    BIND_CHILD(class, CpDualPage, pairings);
    BIND_CHILD(class, CpDualPage, pairing_words);
    BIND_CALLBACK(class, on_moved);
    BIND_CALLBACK(class, on_open);
}

static void cp_dual_page_init(CpDualPage *self)
{
    self->is_at_end = true;
    gtk_widget_init_template(GTK_WIDGET(self));
}
