import { InputError, quoted } from "@svconform/formats";
import { type ImageOptions, imageOptions } from "@svconform/images";
import { type Adapter, type Device, messageOf, StartError, withinSeconds } from "@svconform/runner";
import { answerByImage, imageGreeting } from "../imaging/answer";
import { ImageCommand } from "../imaging/image-command";
import { inTemporaryFolder } from "../imaging/temporary-folder";
import { type Address, Session } from "./session";

const CONNECT_SECONDS = 30;

export interface GdbOptions extends Partial<ImageOptions> {
  /** `HOST:PORT` of a stub that is already listening. */
  target?: string;
  /** A command that starts a stub on `{port}`. */
  command?: string;
}

function parseAddress(text: string): Address {
  const [, bracketed, plain, port] = /^(?:\[([\da-f:.]+)\]|([\w.-]*)):(\d{1,5})$/i.exec(text) ?? [];
  if (Number(port) >= 1 && Number(port) <= 0xffff)
    return { host: bracketed ?? (plain || "localhost"), port: Number(port) };
  throw new InputError(`--target takes HOST:PORT, as in localhost:3333, and not ${quoted(text)}`);
}

/** Loads image after image over one connection. */
async function connectedDevice(
  name: string,
  options: ImageOptions,
  open: (session: Session) => Promise<void>,
): Promise<Device> {
  const session = new Session();
  try {
    await withinSeconds(CONNECT_SECONDS, open(session));
  } catch (cause) {
    await session.close();
    throw new StartError(messageOf(cause), session.log());
  }
  return {
    greeting: imageGreeting(name, "gdb", options),
    ask: (request) => answerByImage(request, options, (image) => session.run(image)),
    stop: () => session.close(),
    log: () => session.log(),
  };
}

/** Starts a stub for each image, since the command names the image. */
function relaunchedDevice(command: ImageCommand, options: ImageOptions): Device {
  command.requireProgram();
  let session: Session | undefined;
  return {
    greeting: imageGreeting(command.name, "gdb", options),
    ask: (request) =>
      answerByImage(request, options, (image) =>
        inTemporaryFolder(async (folder) => {
          const own = new Session();
          session = own;
          try {
            await own.launch((port) => command.prepare(folder, image, { port: String(port) }));
            return await own.run(image);
          } finally {
            await own.close();
          }
        }),
      ),
    stop: () => session?.close(),
    log: () => session?.log() ?? "",
  };
}

function targetAdapter(target: string, options: ImageOptions): Adapter {
  const address = parseAddress(target);
  let inUse = false;
  return {
    async start(): Promise<Device> {
      if (inUse)
        throw new InputError("a --target is one core, and runs one vector at a time: leave out --jobs");
      inUse = true;
      const release = (): void => {
        inUse = false;
      };
      try {
        const device = await connectedDevice(target, options, (session) => session.connect(address));
        return { ...device, stop: () => Promise.resolve(device.stop?.()).finally(release) };
      } catch (cause) {
        release();
        throw cause;
      }
    },
  };
}

/** Runs images through a stub that speaks GDB's remote serial protocol. */
export function gdbAdapter({ target, command, flavour, ...given }: GdbOptions): Adapter {
  if (target !== undefined && command === undefined) {
    return targetAdapter(target, imageOptions({ flavour: flavour ?? "bare", ...given }));
  }
  if (command === undefined || target !== undefined) {
    throw new InputError(
      "the gdb adapter takes either --target HOST:PORT or --command 'qemu-ppc64le -g {port} {elf}'",
    );
  }
  const stub = new ImageCommand(command);
  if (!stub.mentions("port"))
    throw new InputError("--command must say with {port} where the stub is to listen");
  const options = imageOptions({ flavour: flavour ?? (stub.mentions("elf") ? "linux" : "bare"), ...given });
  const launch = (session: Session): Promise<void> =>
    session.launch((port) => stub.prepare("", undefined, { port: String(port) }));
  return {
    start: () =>
      stub.takesImage ? relaunchedDevice(stub, options) : connectedDevice(stub.name, options, launch),
  };
}
