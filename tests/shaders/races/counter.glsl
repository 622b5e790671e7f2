layout(local_size_x = 1) in;
layout(binding = 0) coherent buffer Out { uint count; };

void main() {
    if (MENDED) atomicAdd(count, 1); else count += gl_WorkGroupID.x + 1;
}
