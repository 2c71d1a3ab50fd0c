/* A picture beside the plot, which its owner draws and which can be touched. */
#pragma once

#include "draw/scene.h"

#include <gtk/gtk.h>

#define CP_TYPE_CANVAS (cp_canvas_get_type())
G_DECLARE_FINAL_TYPE(CpCanvas, cp_canvas, CP, CANVAS, GtkWidget)

/* NULL leaves the canvas blank. */
typedef Scene *(*CanvasDraw)(void *owner, Point size, Fonts *fonts);
/* On a press, and on every move of a drag. May be NULL. */
typedef void (*CanvasTouch)(void *owner, Point point);

/* The owner must outlive the canvas. */
void cp_canvas_attach(CpCanvas *self, CanvasDraw draw, CanvasTouch touch, void *owner);

/* In the picture as it was last drawn. */
Target cp_canvas_target_at(CpCanvas *self, Point point);

/* Afresh, at its size. May be NULL. */
Scene *cp_canvas_draw(CpCanvas *self, Fonts *fonts);
