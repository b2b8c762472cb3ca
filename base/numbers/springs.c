/* A point is taken out by joining its neighbours to each other, the one with the fewest first.
 * Nothing is ever subtracted, so strengths of very different sizes lose no digits. */
#include "base/numbers/springs.h"

hd_springs hd_springs_new(int count)
{
    return (hd_springs){count, HD_NEW(hd_spring_list, count), HD_NEW(double, count), {0}};
}

void hd_springs_clear(hd_springs *springs)
{
    for (int p = 0; p < springs->count; p++)
        HD_CLEAR(&springs->at[p]);
    free(springs->at);
    free(springs->ground);
    HD_CLEAR(&springs->order);
}

static void strengthen(hd_spring_list *list, int to, double strength)
{
    for (int i = 0; i < list->count; i++)
        if (list->at[i].to == to) {
            list->at[i].strength += strength;
            return;
        }
    HD_PUSH(list, (hd_spring){to, strength});
}

void hd_springs_join(hd_springs *springs, int a, int b, double strength)
{
    strengthen(&springs->at[a], b, strength);
    strengthen(&springs->at[b], a, strength);
}

/* `place` is scratch space, in which any value may stand. */
static void hand_on(hd_springs *self, int point, hd_spring heir, int *place)
{
    const hd_spring_list *gone = &self->at[point];
    hd_spring_list *list = &self->at[heir.to];
    for (int i = 0; i < list->count; i++)
        place[list->at[i].to] = i;
    for (const hd_spring *other = gone->at; other < gone->at + gone->count; other++) {
        const int i = place[other->to];
        if (i < list->count && list->at[i].to == other->to)
            list->at[i].strength += heir.strength * other->strength;
        else if (other->to != heir.to)
            HD_PUSH(list, (hd_spring){other->to, heir.strength * other->strength});
    }
    list->at[place[point]] = HD_LAST(list);
    list->count--;
}

/* Afterwards its `ground` is the sum of all its strengths. */
static void take_out(hd_springs *self, int point, int *place)
{
    const hd_spring_list *list = &self->at[point];
    double total = self->ground[point];
    for (int i = 0; i < list->count; i++)
        total += list->at[i].strength;
    for (int i = 0; i < list->count; i++) {
        const hd_spring heir = {list->at[i].to, list->at[i].strength / total};
        self->ground[heir.to] += heir.strength * self->ground[point];
        hand_on(self, point, heir, place);
    }
    self->ground[point] = total;
    HD_PUSH(&self->order, point);
}

void hd_springs_factor(hd_springs *springs)
{
    int *place = HD_NEW(int, springs->count), *left = HD_NEW(int, springs->count);
    for (int p = 0; p < springs->count; p++)
        left[p] = p;
    for (int count = springs->count, most = 4; count > 0; most += 1 + most / 8) {
        const int before = count;
        count = 0;
        for (int i = 0; i < before; i++)
            if (springs->at[left[i]].count <= most)
                take_out(springs, left[i], place);
            else
                left[count++] = left[i];
    }
    free(left);
    free(place);
}

void hd_springs_yield(hd_xy *forces, const hd_springs *springs)
{
    for (int k = 0; k < springs->count; k++) {
        const int p = springs->order.at[k];
        const hd_spring_list *list = &springs->at[p];
        forces[p] = hd_xy_scale(forces[p], springs->ground[p] > 0 ? 1 / springs->ground[p] : 0);
        for (int i = 0; i < list->count; i++)
            forces[list->at[i].to] =
                hd_xy_add(forces[list->at[i].to], hd_xy_scale(forces[p], list->at[i].strength));
    }
    for (int k = springs->count - 1; k >= 0; k--) {
        const int p = springs->order.at[k];
        const hd_spring_list *list = &springs->at[p];
        hd_xy pull = {0};
        for (int i = 0; i < list->count; i++)
            pull = hd_xy_add(pull, hd_xy_scale(forces[list->at[i].to], list->at[i].strength));
        if (list->count > 0)
            forces[p] = hd_xy_add(forces[p], hd_xy_scale(pull, 1 / springs->ground[p]));
    }
}
