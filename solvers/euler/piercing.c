/* Curves are taken away from the last. One that holds no other, and crosses k that cross each
 * other, is round at most 2^k faces. If these bounds add up to all the faces, then each is met, and
 * each curve splits all 2^k faces at the place that it pierces. */
#include "solvers/euler/piercing.h"

/* The faces that the curve adds as the last of those that are left, or 0 if it cannot be last. */
static int faces_added(const hd_cluster *cluster, int curve, const bool *gone)
{
    int crossed[2], count = 0;
    for (int i = 0; i < cluster->crosses.at[curve].count; i++) {
        const int other = cluster->crosses.at[curve].at[i];
        if (gone[other])
            continue;
        if (count == 2)
            return 0;
        crossed[count++] = other;
    }
    const bool apart =
        count == 2 && hd_ints_search(&cluster->crosses.at[crossed[0]], crossed[1]) < 0;
    return apart ? 0 : 1 << count;
}

hd_ints hd_piercing_order(const hd_cluster *cluster)
{
    const int count = cluster->edges.count;
    bool *gone = HD_NEW(bool, count);
    int *held = HD_NEW(int, count), left = count, faces = 1;
    for (int curve = 0; curve < count; curve++)
        for (int i = 0; i < cluster->within.at[curve].count; i++)
            held[cluster->within.at[curve].at[i]]++;
    hd_ints order = {hd_filled(count, -1), count, count};
    for (int before = count + 1; left < before;) {
        before = left;
        for (int curve = count - 1; curve >= 0; curve--) {
            const int added = gone[curve] || held[curve] ? 0 : faces_added(cluster, curve, gone);
            if (!added)
                continue;
            faces += added;
            gone[curve] = true;
            order.at[--left] = curve;
            for (int i = 0; i < cluster->within.at[curve].count; i++)
                held[cluster->within.at[curve].at[i]]--;
        }
    }
    if (left > 0 || faces != cluster->faces.count)
        HD_CLEAR(&order);
    free(gone);
    free(held);
    return order;
}
