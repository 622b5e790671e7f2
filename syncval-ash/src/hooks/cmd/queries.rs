//! Resetting and writing queries.

use ash::vk;
use syncval_core::input::{ExtraCommand, QueryOp};

use crate::recording::Writer;

command_hooks!(
    fn reset(list: &mut Writer, pool: vk::QueryPool, first: u32, count: u32) {
        push(list, QueryOp::Reset, pool, first, count);
    }

    fn begin(list: &mut Writer, pool: vk::QueryPool, query: u32, _flags: vk::QueryControlFlags) {
        push(list, QueryOp::Write, pool, query, 1);
    }

    fn begin_indexed(
        list: &mut Writer,
        pool: vk::QueryPool,
        query: u32,
        _flags: vk::QueryControlFlags,
        _index: u32,
    ) {
        push(list, QueryOp::Write, pool, query, 1);
    }

    fn end(list: &mut Writer, pool: vk::QueryPool, query: u32) {
        push(list, QueryOp::Write, pool, query, 1);
    }

    fn end_indexed(list: &mut Writer, pool: vk::QueryPool, query: u32, _index: u32) {
        push(list, QueryOp::Write, pool, query, 1);
    }

    fn timestamp(
        list: &mut Writer,
        _stage: vk::PipelineStageFlags,
        pool: vk::QueryPool,
        query: u32,
    ) {
        push(list, QueryOp::Write, pool, query, 1);
    }

    fn timestamp2(
        list: &mut Writer,
        _stage: vk::PipelineStageFlags2,
        pool: vk::QueryPool,
        query: u32,
    ) {
        push(list, QueryOp::Write, pool, query, 1);
    }
);

pub(super) fn push(
    list: &mut Writer<'_>,
    op: QueryOp,
    pool: vk::QueryPool,
    first: u32,
    count: u32,
) {
    list.push_extra(ExtraCommand::Queries { op, pool, first, count });
}
