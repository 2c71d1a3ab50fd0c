#include "app/lenses/simplex/cp-bases-page.h"

#include "app/table/cp-table-view.h"
#include "app/widgets.h"
#include "lenses/simplex/start-words.h"

struct _CpBasesPage {
    AdwBin parent_instance;
    CpWalker *walker;

    GtkEditable *names;
    GtkLabel *complaint;
    GtkLabel *summary;
    CpTableView *bases;
};

G_DEFINE_FINAL_TYPE(CpBasesPage, cp_bases_page, ADW_TYPE_BIN)

static guint started_signal;

static const ListedBasis *listed_at(CpBasesPage *self, int place)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    return simplex && simplex->bases && place != NONE && place < (int)simplex->bases->len
               ? simplex->bases->pdata[place]
               : NULL;
}

/* Where the basic solution is in the picture, or NULL. */
static Vector *place_of(CpBasesPage *self, int place)
{
    const ListedBasis *listed = listed_at(self, place);
    const Picture *picture = listed ? cp_walker_get_run(self->walker)->study->picture : NULL;
    if (!picture || !listed->start->basis)
        return NULL;
    g_autoptr(Vector) point = basis_point(listed->start->basis);
    return projection_of_vector(picture->projection, point);
}

/* The list marks the bases of the corner that is pointed at. */
static void on_pointed(CpBasesPage *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    if (!simplex || !simplex->bases || !simplex->study->picture ||
        !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    g_autoptr(Vector) corner =
        plot_corner_point(simplex->study->picture,
                          cp_session_get_plot_state(cp_walker_get_session(self->walker)).hovered);
    cp_table_view_choose_row(self->bases, NONE);
    for (int k = 0; corner && k < (int)simplex->bases->len; k++) {
        g_autoptr(Vector) place = place_of(self, k);
        if (place && vector_compare(place, corner) == 0)
            cp_table_view_choose_also(self->bases, k);
    }
}

static void on_hovered(CpBasesPage *self, int place)
{
    g_autoptr(Vector) point = place_of(self, place);
    cp_session_hover(
        cp_walker_get_session(self->walker),
        point ? picture_crossing_target(cp_walker_get_run(self->walker)->study->picture, point)
              : (Target){TARGET_NONE});
}

static void update(CpBasesPage *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    const RunRequest *request = cp_walker_get_request(self->walker);
    if (!simplex || !request->lists_bases || cp_walker_is_busy(self->walker))
        return;
    const EqualityForm *form = simplex->route.walk->form;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    label_show_text(self->summary, words_bases(set, simplex->bases));
    label_show_text(self->complaint, simplex->start && request->start && !simplex->uses_start
                                         ? words_start(set, form, request->start, simplex->start)
                                         : NULL);
    cp_table_view_set_table(self->bases,
                            simplex->bases ? table_of_bases(set, form, simplex->bases) : NULL);
}

/* Takes the columns. */
static void start_from(CpBasesPage *self, GArray *columns)
{
    cp_walker_start_from(self->walker, columns);
    if (cp_walker_is_busy(self->walker) || !columns || cp_walker_get_run(self->walker)->uses_start)
        g_signal_emit(self, started_signal, 0);
}

static void on_activated(CpBasesPage *self, int place)
{
    if (listed_at(self, place))
        start_from(self, g_array_copy(listed_at(self, place)->columns));
}

static void on_named(CpBasesPage *self)
{
    const SimplexRun *simplex = cp_walker_get_run(self->walker);
    const char *names = gtk_editable_get_text(self->names);
    if (!simplex)
        return;
    g_autoptr(Typeset) set = cp_walker_new_typeset(self->walker);
    const char *complaint = NULL;
    GArray *columns =
        *names ? read_column_names(set, simplex->route.walk->form, names, &complaint) : NULL;
    label_show_text(self->complaint, complaint);
    if (!complaint)
        start_from(self, columns);
}

void cp_bases_page_attach(CpBasesPage *self, CpWalker *walker)
{
    self->walker = g_object_ref(walker);
    cp_table_view_attach(self->bases, cp_walker_get_session(walker));
    CONNECT(walker, "changed", update, self);
    CONNECT(cp_walker_get_session(walker), "pointed", on_pointed, self);
}

static void cp_bases_page_finalize(GObject *object)
{
    g_clear_object(&CP_BASES_PAGE(object)->walker);
    G_OBJECT_CLASS(cp_bases_page_parent_class)->finalize(object);
}

static void cp_bases_page_class_init(CpBasesPageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = cp_bases_page_finalize;
    started_signal = signal_new_plain(class, "started");
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                RESOURCE_PATH "/cp-bases-page.ui");
    BIND_CHILD(class, CpBasesPage, names);
    BIND_CHILD(class, CpBasesPage, complaint);
    BIND_CHILD(class, CpBasesPage, summary);
    BIND_CHILD(class, CpBasesPage, bases);
    BIND_CALLBACK(class, on_named);
    BIND_CALLBACK(class, on_hovered);
    BIND_CALLBACK(class, on_activated);
}

static void cp_bases_page_init(CpBasesPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
