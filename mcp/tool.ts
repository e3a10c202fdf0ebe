import type { McpServer, ToolAnnotations } from '@modelcontextprotocol/server';
import type { z } from 'zod';
import { messageOf } from '../schemas/errors.js';
import { ServiceError } from '../services/errors.js';

interface ToolDefinition<Input extends z.ZodObject, Output extends z.ZodObject> {
  description: string;
  input: Input;
  output: Output;
  annotations: ToolAnnotations;
  run(input: z.output<Input>, signal: AbortSignal): Promise<z.output<Output>>;
}

/** Adds a tool to a server. `underWay` holds each call until it ends. */
export type Tool = (server: McpServer, name: string, underWay: Set<Promise<unknown>>) => void;

function failureOf(error: unknown): string {
  const runId = error instanceof ServiceError && error.details.runId;
  const wayOn = typeof runId === 'string' ? `. Call refine with runId "${runId}" for its open task or result` : '';
  return messageOf(error) + wayOn;
}

export function tool<Input extends z.ZodObject, Output extends z.ZodObject>(
  definition: ToolDefinition<Input, Output>,
): Tool {
  const { description, annotations } = definition;
  const [inputSchema, outputSchema]: [z.ZodObject, z.ZodObject] = [definition.input, definition.output];
  return (server, name, underWay) =>
    void server.registerTool(name, { description, inputSchema, outputSchema, annotations }, async (input, context) => {
      const call = definition.run(input as z.output<Input>, context.mcpReq.signal);
      underWay.add(call);
      try {
        const structuredContent = await call;
        return { structuredContent, content: [{ type: 'text', text: JSON.stringify(structuredContent) }] };
      } catch (error) {
        return { isError: true, content: [{ type: 'text', text: failureOf(error) }] };
      } finally {
        underWay.delete(call);
      }
    });
}
