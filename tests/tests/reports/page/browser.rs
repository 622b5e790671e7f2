//! Headless Chromium, driven through the DevTools protocol with a real pointer and real keys.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError, mpsc};
use std::time::Duration;
use std::{env, fs, thread};

use serde_json::{Value, json};
use syncval_tests::skip;

/// Only a browser that hangs takes so long to answer.
const PATIENCE: Duration = Duration::from_secs(120);

const PICTURE: &str = "probe.spot('#stage', '')";

/// The tests take turns in one browser, which ends when this process closes its pipe.
static BROWSER: LazyLock<Option<Mutex<Browser>>> =
    LazyLock::new(|| Some(Mutex::new(Browser::start(&find_browser()?))));

fn find_browser() -> Option<PathBuf> {
    let folders: Vec<_> = env::split_paths(&env::var_os("PATH")?).collect();
    let names = ["google-chrome", "chromium", "chromium-browser"].into_iter();
    names.flat_map(|name| folders.iter().map(move |it| it.join(name))).find(|path| path.is_file())
}

struct Browser {
    process: Child,
    messages: mpsc::Receiver<Value>,
    /// That of its one tab.
    session: Option<Value>,
    calls: u64,
}

impl Browser {
    fn start(program: &Path) -> Self {
        let profile = Path::new(env!("CARGO_TARGET_TMPDIR")).join("chromium");
        let _ = fs::remove_dir_all(&profile);
        fs::create_dir_all(&profile).unwrap();
        // It takes calls on descriptor 3 and answers on 4, which a shell can arrange.
        let process = Command::new("sh")
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >/dev/null"#])
            .arg(program)
            .args(["--headless", "--remote-debugging-pipe", "--disable-gpu", "--no-first-run"])
            .args(["--disable-background-networking", "--disable-component-update"])
            .args(["--disable-quic", "--disable-sync", "--hide-scrollbars"])
            .arg(format!("--user-data-dir={}", profile.display()))
            // Chromium refuses to start its sandbox as root.
            .args((profile.metadata().unwrap().uid() == 0).then_some("--no-sandbox"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(fs::File::create(profile.join("stderr")).unwrap())
            .spawn();
        let (sender, messages) = mpsc::channel();
        let mut browser = Self { process: process.unwrap(), messages, session: None, calls: 0 };
        let answers = BufReader::new(browser.process.stdout.take().unwrap()).split(0);
        let mut answers = answers.flatten().map(|it| serde_json::from_slice(&it).unwrap());
        thread::spawn(move || answers.try_for_each(|answer| sender.send(answer)));

        let target = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let target = json!({ "targetId": target["targetId"], "flatten": true });
        let session = browser.call("Target.attachToTarget", target)["sessionId"].take();
        let clipboard = json!({ "permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"] });
        browser.call("Browser.grantPermissions", clipboard);
        browser.session = Some(session);
        for domain in ["Page", "Runtime", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }));
        let probe = json!({ "source": include_str!("probe.js") });
        browser.call("Page.addScriptToEvaluateOnNewDocument", probe);
        browser
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.calls += 1;
        let id = self.calls;
        let mut call = json!({ "id": id, "method": method, "params": params });
        self.session.iter().for_each(|session| call["sessionId"] = session.clone());
        let pipe = self.process.stdin.as_mut().unwrap();
        pipe.write_all(format!("{call}\0").as_bytes()).unwrap();
        let mut answer = self.wait_for(|message| message["id"] == id);
        assert!(answer["error"].is_null(), "{call} gave {answer}");
        answer["result"].take()
    }

    /// Fails if the page throws meanwhile, or if it tries to load anything, which is logged.
    fn wait_for(&mut self, is_awaited: impl Fn(&Value) -> bool) -> Value {
        loop {
            let message = self.messages.recv_timeout(PATIENCE).expect("the browser's answer");
            let is_error = message["params"]["entry"]["level"] == "error";
            assert!(!is_error && message["method"] != "Runtime.exceptionThrown", "{message}");
            if is_awaited(&message) {
                return message;
            }
        }
    }
}

/// The browser's tab, for as long as one test needs it. Scripts may use `probe.js`.
pub struct Tab {
    browser: MutexGuard<'static, Browser>,
    page: PathBuf,
}

impl Tab {
    /// Opens `page` in a wide, light window, or skips the test if there is no browser.
    pub fn open(page: &Path) -> Option<Self> {
        let Some(browser) = BROWSER.as_ref() else {
            skip("there is no Chromium on PATH");
            return None;
        };
        let browser = browser.lock().unwrap_or_else(PoisonError::into_inner);
        let mut tab = Self { browser, page: page.into() };
        tab.emulate([1400, 1000], "light");
        tab.visit(&format!("file://{}", page.display()));
        Some(tab)
    }

    /// Loads an address afresh, as someone does who was sent it.
    pub fn visit(&mut self, address: &str) {
        for url in ["about:blank", address] {
            self.browser.call("Page.navigate", json!({ "url": url }));
            self.browser.wait_for(|message| message["method"] == "Page.loadEventFired");
        }
    }

    pub fn reload(&mut self) {
        self.browser.call("Page.reload", json!({}));
        self.browser.wait_for(|message| message["method"] == "Page.loadEventFired");
    }

    pub fn emulate(&mut self, [width, height]: [u32; 2], scheme: &str) {
        let size =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.browser.call("Emulation.setDeviceMetricsOverride", size);
        let media = json!({ "features": [{ "name": "prefers-color-scheme", "value": scheme }] });
        self.browser.call("Emulation.setEmulatedMedia", media);
    }

    /// The value of `expression`, once the page has been drawn.
    pub fn eval(&mut self, expression: &str) -> Value {
        let drawn = format!("new Promise(requestAnimationFrame).then(() => ({expression}))");
        let script = json!({ "expression": drawn, "awaitPromise": true, "returnByValue": true });
        let mut outcome = self.browser.call("Runtime.evaluate", script);
        assert!(outcome["exceptionDetails"].is_null(), "{expression} threw {outcome}");
        outcome["result"]["value"].take()
    }

    /// The text of each element that matches, and is not hidden.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        serde_json::from_value(self.eval(&format!("probe.texts({})", json!(selector)))).unwrap()
    }

    pub fn text(&mut self, selector: &str) -> String {
        self.texts(selector).join("\n")
    }

    /// Clicks the first element that matches and holds `text`.
    pub fn click(&mut self, selector: &str, text: &str) {
        self.click_at(&format!("probe.spot({}, {})", json!(selector), json!(text)));
    }

    /// Clicks the cell of the first step of the picture that makes `call`.
    pub fn click_step(&mut self, call: &str) {
        self.click_at(&format!("probe.spotOfStep({})", json!(call)));
    }

    fn click_at(&mut self, spot: &str) {
        let [x, y] = self.spot(spot);
        self.mouse(&[("mousePressed", x), ("mouseReleased", x)], y);
    }

    fn spot(&mut self, expression: &str) -> [f64; 2] {
        serde_json::from_value(self.eval(expression)).unwrap()
    }

    fn mouse(&mut self, events: &[(&str, f64)], y: f64) {
        for (kind, x) in events {
            let event = json!({ "type": kind, "x": x, "y": y, "button": "left", "clickCount": 1 });
            self.browser.call("Input.dispatchMouseEvent", event);
        }
    }

    /// Drags the picture sideways from its middle.
    pub fn drag(&mut self, by: f64) {
        let [x, y] = self.spot(PICTURE);
        self.mouse(&[("mousePressed", x), ("mouseMoved", x + by), ("mouseReleased", x + by)], y);
    }

    /// Turns the wheel over the picture.
    pub fn scroll(&mut self, by: f64) {
        let [x, y] = self.spot(PICTURE);
        let event = json!({ "type": "mouseWheel", "x": x, "y": y, "deltaX": 0, "deltaY": by });
        self.browser.call("Input.dispatchMouseEvent", event);
    }

    /// The role and the name of all that a screen reader is told of.
    pub fn accessible(&mut self) -> Vec<[String; 2]> {
        let tree = self.browser.call("Accessibility.getFullAXTree", json!({}));
        let nodes = tree["nodes"].as_array().unwrap().iter().filter(|it| it["ignored"] == false);
        let field = |node: &Value, name: &str| node[name]["value"].as_str().unwrap_or("").into();
        nodes.map(|node| [field(node, "role"), field(node, "name")]).collect()
    }

    /// `key` is a character, or a name such as `Enter`.
    pub fn press(&mut self, key: &str) {
        let text = match key {
            "Enter" => "\r",
            _ if key.len() == 1 => key,
            _ => "",
        };
        for (kind, text) in [("keyDown", text), ("keyUp", "")] {
            let event = json!({ "type": kind, "key": key, "text": text });
            self.browser.call("Input.dispatchKeyEvent", event);
        }
    }

    /// Replaces what the filter holds.
    pub fn filter(&mut self, text: &str) {
        self.eval("document.getElementById('filter').select()");
        self.browser.call("Input.insertText", json!({ "text": text }));
    }

    /// Leaves `NAME.png` beside the page.
    pub fn photograph(&mut self, name: &str) {
        self.eval("null");
        let shot = self.browser.call("Page.captureScreenshot", json!({}));
        let png = self.eval(&format!("atob({})", shot["data"]));
        let bytes: Vec<_> = png.as_str().unwrap().chars().map(|byte| byte as u8).collect();
        fs::write(self.page.with_file_name(format!("{name}.png")), bytes).unwrap();
    }
}
