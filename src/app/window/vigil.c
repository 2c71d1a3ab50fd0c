#include "app/window/vigil.h"

#include "config.h"

#include <glib/gi18n.h>
#include <stdbool.h>

#ifdef HAVE_XSS
#include <X11/extensions/scrnsaver.h>
#include <gdk/x11/gdkx.h>
#endif

struct Vigil {
    GtkApplication *application;
    guint cookie;
};

/* GTK asks the session or the compositor. With a plain window manager there is neither, and the X
 * server blanks the screen by itself. */
static void suspend_x_saver(bool is_suspended G_GNUC_UNUSED)
{
#ifdef HAVE_XSS
    GdkDisplay *display = gdk_display_get_default();
    int events = 0;
    int errors = 0;
    if (GDK_IS_X11_DISPLAY(display) &&
        XScreenSaverQueryExtension(gdk_x11_display_get_xdisplay(display), &events, &errors))
        XScreenSaverSuspend(gdk_x11_display_get_xdisplay(display), is_suspended);
#endif
}

Vigil *vigil_begin(GtkWindow *window)
{
    Vigil *vigil = g_new(Vigil, 1);
    vigil->application = g_object_ref(gtk_window_get_application(window));
    vigil->cookie = gtk_application_inhibit(vigil->application, window,
                                            GTK_APPLICATION_INHIBIT_IDLE, _("Presenting"));
    suspend_x_saver(true);
    return vigil;
}

void vigil_end(Vigil *vigil)
{
    suspend_x_saver(false);
    if (vigil->cookie)
        gtk_application_uninhibit(vigil->application, vigil->cookie);
    g_object_unref(vigil->application);
    g_free(vigil);
}
