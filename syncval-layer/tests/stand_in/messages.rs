//! What a message holds.

use vk::ObjectType as Type;

use super::*;

#[track_caller]
fn only_message(gpu: &Gpu) -> Message {
    let [message] = gpu.vulkan.peer().take().try_into().expect("one message");
    message
}

#[test]
fn a_message_names_the_command_buffer_queue_and_labels_of_each_access() {
    exactly_on(Setup::default().many_queues(), |gpu| {
        let buffer = gpu.buffer("particles");
        let sides = [(gpu.queue, "first", c"spawn"), (gpu.second_queue(), "second", c"cull")];
        for (queue, name, label) in sides {
            let cmd = gpu.begin_on(queue);
            gpu.name(queue.raw, &format!("{name} queue"));
            gpu.name(cmd.raw, &format!("{name} commands"));
            cmd.begin_label(c"frame");
            cmd.begin_label(label);
            cmd.fill(buffer);
            cmd.end_label();
            cmd.end_label();
            cmd.submit();
        }
        let Message { id, text, is_error, objects } = only_message(gpu);
        let named = [
            (Type::BUFFER, "particles"),
            (Type::COMMAND_BUFFER, "second commands"),
            (Type::QUEUE, "second queue"),
            (Type::COMMAND_BUFFER, "first commands"),
            (Type::QUEUE, "first queue"),
        ];
        assert_eq!((&*id, is_error), (WRITE_RACING_WRITE, true));
        assert_eq!(objects, named.map(|(ty, name)| (ty, name.to_owned())));
        for words in named.map(|(_, name)| name).into_iter().chain(["frame::spawn", "frame::cull"])
        {
            assert!(text.contains(words), "no {words:?} in {text}");
        }
    });
}

#[test]
fn labels_nest_across_command_buffers_and_into_secondaries() {
    exactly(|gpu| {
        let buffer = gpu.buffer("buffer");
        let secondary = gpu.secondary(|cmd| {
            cmd.begin_label(c"inner");
            cmd.fill(buffer);
            cmd.end_label();
        });
        gpu.record(gpu.queue, |cmd| cmd.begin_label(c"outer")).submit();
        let cmd = gpu.begin();
        cmd.begin_label(c"middle");
        cmd.execute(&[secondary]);
        cmd.end_label();
        cmd.end_label();
        cmd.submit();
        reading(gpu, buffer).submit();
        let text = only_message(gpu).text;
        assert_eq!(text.matches("outer").count(), 1, "{text}");
        assert!(text.contains("outer::middle::inner"), "{text}");
    });
}

#[test]
fn a_hazard_that_hangs_on_data_is_a_warning() {
    exactly(|gpu| {
        let ([a, b], cmd) = (gpu.buffers(["a", "b"]), gpu.begin());
        let array = Binding::array(vk::DescriptorType::STORAGE_BUFFER, [a, b, b, b]);
        cmd.fill(a);
        cmd.consume(shader!("element_any.comp"), array);
        let message = only_message(gpu);
        assert_eq!((&*message.id, message.is_error), (READ_AFTER_WRITE, false));
    });
}
