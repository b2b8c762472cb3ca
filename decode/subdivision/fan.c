/* The faces are added in a canonical order, the k-th at height k. The faces of the contour are
 * open at the top, and parted by rays that fan out and so never meet. A new face that covers some
 * of them closes these with its level floor; the rays at the floor's ends go straight on. A new
 * face that covers none opens as a wedge on one ray, with a new ray just to the right of it. No
 * step makes a reflex corner, so every compact drawing can be had with convex faces. */
#include "decode/subdivision/fan.h"

#include "base/plane/canonical_order.h"

typedef struct {
    int parent, height; /* the ray from which it branches, and where */
    int next;           /* in the order of all rays from left to right, or -1 */
    long slope, offset; /* x = offset + slope * y */
} ray;

typedef struct {
    int ray, height;
} corner;

typedef HD_VECTOR(corner) corners;

typedef struct {
    int beside;          /* the next face on the contour */
    int ray;             /* that parts it from that face */
    corners left, right; /* from the bottom up; its floor belongs to the right */
} open_face;

typedef struct {
    HD_VECTOR(ray) rays;
    open_face *faces;
} fan;

static int branch(fan *self, int parent, int height)
{
    HD_PUSH(&self->rays,
            (ray){.parent = parent, .height = height, .next = self->rays.at[parent].next});
    return self->rays.at[parent].next = self->rays.count - 1;
}

static void add_face(fan *self, hd_canonical_step step, int height)
{
    open_face *added = &self->faces[step.vertex];
    int last = step.left;
    for (int face = step.left; face != step.right; face = self->faces[face].beside) {
        const corner met = {self->faces[face].ray, height};
        HD_PUSH(&self->faces[face].right, met);
        HD_PUSH(&self->faces[self->faces[face].beside].left, met);
        HD_PUSH(&added->right, met);
        last = face;
    }
    const int last_ray = self->faces[last].ray;
    added->ray = last == step.left ? branch(self, last_ray, height) : last_ray;
    added->beside = step.right;
    self->faces[step.left].beside = step.vertex;
}

/* The first three rays start side by side at height 0. */
static void aim_rays(fan *self)
{
    long slope = -self->rays.count / 2;
    for (int r = 0; r >= 0; r = self->rays.at[r].next)
        self->rays.at[r].slope = slope++;
    for (int r = 0; r < self->rays.count; r++) {
        ray *aimed = &self->rays.at[r];
        const ray *parent = r < 3 ? NULL : &self->rays.at[aimed->parent];
        aimed->offset =
            parent ? parent->offset + (parent->slope - aimed->slope) * aimed->height : r - 1;
    }
}

static void add_corner(hd_polygon *polygon, const fan *self, corner at)
{
    const ray *on = &self->rays.at[at.ray];
    /* The stretch makes the fan about as tall as it is wide. */
    hd_polygon_add(polygon, on->offset + on->slope * at.height, (long)at.height * self->rays.count,
                   1);
}

static void close_face(hd_polygon *polygon, const fan *self, const open_face *face)
{
    for (int i = 0; i < face->right.count; i++)
        add_corner(polygon, self, face->right.at[i]);
    for (int i = face->left.count - 1; i >= 0; i--)
        add_corner(polygon, self, face->left.at[i]);
}

hd_faces *hd_fan_faces(const hd_plane_graph *triangulation, int outer, int count)
{
    const int top = triangulation->first.count - 2;
    const int base = hd_dart_along_face(triangulation, triangulation->first.at[outer]) ^ 1;
    hd_canonical_step *steps = hd_canonical_order(triangulation, base);
    fan self = {.faces = HD_NEW(open_face, top + 2)};
    for (int r = 0; r < 3; r++)
        HD_PUSH(&self.rays, (ray){.next = r < 2 ? r + 1 : -1});
    open_face *first = &self.faces[hd_dart_tail(triangulation, base)];
    open_face *last = &self.faces[hd_dart_head(triangulation, base)];
    *first = (open_face){.beside = hd_dart_head(triangulation, base), .ray = 1};
    HD_PUSH(&first->left, (corner){0, 0});
    HD_PUSH(&first->left, (corner){0, top});
    HD_PUSH(&first->right, (corner){1, 0});
    HD_PUSH(&last->left, (corner){1, 0});
    HD_PUSH(&last->right, (corner){2, 0});
    HD_PUSH(&last->right, (corner){2, top});
    for (int i = 0; i < top; i++)
        add_face(&self, steps[i], i + 1);
    aim_rays(&self);

    hd_faces *faces = hd_faces_new(count);
    for (int v = 0; v < top + 2; v++) {
        if (v < count)
            close_face(&faces->at[v], &self, &self.faces[v]);
        HD_CLEAR(&self.faces[v].left);
        HD_CLEAR(&self.faces[v].right);
    }
    free(self.faces);
    HD_CLEAR(&self.rays);
    free(steps);
    return faces;
}
