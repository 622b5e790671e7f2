// A chained scan with decoupled look-back. FAULT says what is wrong, unless it is MENDED.
layout(constant_id = 1) const uint FAULT = 0;
const uint RELAXED = 0, NARROW = 1, WRONG_CLASS = 2;
const uint AGGREGATE = 1, PREFIX = 2;
struct Tile { uint state, aggregate, prefix; };
// One subgroup, as Mesa 22.3 takes a memory barrier in a loop for a control barrier.
layout(local_size_x = 4) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) coherent buffer Tiles { uint next; Tile tiles[]; };
shared uint before;

#define FENCE(order) \
    if (MENDED) memoryBarrier(gl_ScopeDevice, gl_StorageSemanticsBuffer, order); \
    else if (FAULT == NARROW) memoryBarrier(gl_ScopeWorkgroup, gl_StorageSemanticsBuffer, order); \
    else if (FAULT == WRONG_CLASS) memoryBarrier(gl_ScopeDevice, gl_StorageSemanticsImage, order)

void publish(uint tile, uint state) {
    FENCE(gl_SemanticsRelease);
    atomicMax(tiles[tile].state, state);
}

void main() {
    if (gl_LocalInvocationIndex == 0) {
        uint tile = atomicAdd(next, 1), sum = 0;
        tiles[tile].aggregate = 4;
        publish(tile, AGGREGATE);
        for (uint other = tile; other > 0; other--) {
            uint state = atomicOr(tiles[other - 1].state, 0);
            FENCE(gl_SemanticsAcquire);
            // One that is not ready is worked out again, as waiting for it might never end.
            sum += state == PREFIX ? tiles[other - 1].prefix : state == AGGREGATE ? tiles[other - 1].aggregate : 4;
            if (state == PREFIX) break;
        }
        tiles[tile].prefix = sum + 4;
        publish(tile, PREFIX);
        before = sum;
    }
    barrier();
    results[before + gl_LocalInvocationIndex] = before + gl_LocalInvocationIndex;
}
