#include "app/guide/cp-card.h"

#include "app/guide/examples.h"
#include "app/widgets/widgets.h"
#include "export/thumbnail.h"

/* It is drawn at twice the size at which it is shown, so that it is a small copy of the real one.
 */
static const Point THUMBNAIL_SIZE = {2 * 204, 2 * 150};

struct _CpCard {
    GtkFlowBoxChild parent_instance;
    GtkPicture *thumbnail;
    GtkLabel *title;
    GtkLabel *summary;
};

G_DEFINE_FINAL_TYPE(CpCard, cp_card, GTK_TYPE_FLOW_BOX_CHILD)

static void draw_thumbnail(CpCard *self, const char *text, const Theme *theme, int scale)
{
    g_autoptr(Fonts) fonts = widget_new_fonts(GTK_WIDGET(self));
    FigureState state = {*theme, fonts};
    state.theme.magnification = 0.8;
    state.theme.boldness = 2;
    g_autoptr(Scene) scene = thumbnail_of(text, THUMBNAIL_SIZE, &state);
    if (!scene)
        return;
    g_autoptr(GdkTexture) texture = texture_of_scene(scene, fonts, scale / 2.0);
    g_autoptr(GtkSnapshot) snapshot = gtk_snapshot_new();
    const graphene_rect_t bounds = {.size = {(float)scene->size.x / 2, (float)scene->size.y / 2}};
    gtk_snapshot_append_texture(snapshot, texture, &bounds);
    g_autoptr(GdkPaintable) paintable = gtk_snapshot_to_paintable(snapshot, &bounds.size);
    gtk_picture_set_paintable(self->thumbnail, paintable);
}

GtkWidget *cp_card_new(const char *name, const Theme *theme, int scale)
{
    CpCard *self = g_object_new(CP_TYPE_CARD, "name", name, NULL);
    g_autofree char *text = examples_read(name);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 4);
    const size_t marker = strlen("# ");
    gtk_label_set_text(self->title, lines[0] + marker);
    gtk_label_set_text(self->summary, lines[1] + marker);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->summary), lines[1] + marker);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   lines[0] + marker, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   lines[1] + marker, -1);
    draw_thumbnail(self, text, theme, scale);
    return GTK_WIDGET(self);
}

static void cp_card_class_init(CpCardClass *class)
{
    USE_TEMPLATE(class, "cp-card");
    BIND_CHILD(class, CpCard, thumbnail);
    BIND_CHILD(class, CpCard, title);
    BIND_CHILD(class, CpCard, summary);
}

static void cp_card_init(CpCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
