layout(local_size_x = 1) in;
layout(binding = 0) buffer Out { uint count; };

void main() {
    if (MENDED) atomicAdd(count, 1, gl_ScopeDevice, 0, 0);
    else atomicAdd(count, 1, gl_ScopeWorkgroup, 0, 0);
}
